"""Recognises the role of each column from its heading."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from changeover._formats.options import NAMED_ROLES, PROGRESS_ROLES, TIME_ROLES, ReadOptions
from changeover._formats.spelling import folded, words
from changeover._formats.tables.cells.grid import Cell, column_letters, text_of
from changeover._formats.tables.cells.rate_units import is_per_piece, names_a_usable_rate
from changeover._formats.tables.cells.unit_names import DAYS, TIME_WORDS, Dimension, own_meanings
from changeover._formats.tables.cells.unit_terms import QUALIFIERS

# For each role, groups of headings from the surest to the least sure, without spaces or accents.
_HEADINGS = {
    "id": (
        "id job jobs is isler isemri workorder wo productionorder manufacturingorder mo "
        "processorder shoporder uretimemri",
        "order orders siparis emir task gorev",
        "batch lot parti sarj operation salesorder po ticket ref reference",
        "name ad adi isim no nr number",
    ),
    "processing": (
        "processing processingtime processtime proctime proc processingduration duration dur "
        "jobduration jobtime run runtime runningtime runduration production productiontime "
        "processduration productionduration machiningtime "
        "machinetime machine operationtime worktime printtime presstime batchtime "
        "sure suresi islem islemsuresi islemzamani islemesuresi issuresi uretimsuresi "
        "uretimzamani calismasuresi operasyonsuresi makinesuresi prosessuresi",
        "time timerequired requiredtime timeneeded p pj pi pt ptime zaman work workload",
    ),
    "due": (
        "due duedate duedates duetime dueat dueby dueon duein duedatetime datedue deadline "
        "teslim teslimtarihi teslimzamani teslimsaati teslimsuresi teslimattarihi "
        "termin termintarihi terminzamani terminsaati sontarih sonteslimtarihi",
        "deliverydate deliverytime shipdate shipby shippingdate dispatchdate requireddate "
        "requiredby needby neededby needdate promisedate promiseddate promised requesteddate "
        "delivery teslimat sonteslim targetdate finishby sevktarihi vade vadetarihi d dj di dd",
    ),
    "family": (
        "family productfamily setupfamily setupgroup changeovergroup group productgroup "
        "aile urunailesi grup urungrubu product item article sku material part recipe "
        "colour color shade grade type producttype class category tool mould mold die "
        "urun malzeme stok mamul parca recete renk tip tur kalip cesit",
    ),
    "weight": ("weight priority importance urgency penalty latenessweight oncelik agirlik onem",),
    "release": (
        "release releasedate releasetime releaseat notbefore earliest earlieststart startafter "
        "earlieststartdate availablefrom availabledate materialavailable materialready ready "
        "readydate readytime readyat enerken enerkenbaslangic",
    ),
    "line": (
        "line lines machine machines workcenter workcentre resource press productionline "
        "allowedlines eligiblelines eligiblemachines hat makine tezgah ismerkezi",
    ),
    "after": (
        "after afterjob afterorder predecessor predecessors predecessorjob predecessororder pred "
        "preds precededby depends dependson dependency dependencies prerequisite prerequisites "
        "follows mustfollow previousjob previousorder waitsfor vorganger oncul oncekiis",
    ),
    "step": (
        "step steps op oper operation operations opseq operationseq operationsequence routingstep "
        "stage vorgang arbeitsgang adim operasyon",
    ),
    "wait": (
        "wait waittime waiting waitingtime waitbefore lag lagtime timelag cooling coolingtime "
        "resting restingtime curing curingtime wartezeit liegezeit bekleme beklemesuresi",
    ),
    "tool": (
        "tool tools tooling mould moulds mold molds die dies fixture fixtures jig werkzeug kalip",
    ),
    "pause": (
        "pause canpause maypause pausable nopause cannotpause nonstop continuous interruptible "
        "interruptable uninterrupted uninterruptible noninterruptible nointerruption preemptive "
        "preemptible nonpreemptive splittable cansplit nosplit unterbrechbar kesintisiz",
    ),
    "quantity": (
        "quantity qty orderquantity orderqty orderedquantity plannedquantity volume units pieces "
        "productquantity productqty toproduce "
        "pcs cases miktar miktari siparismiktari adet",
    ),
    "rate": ("rate speed runrate linerate linespeed productionrate throughput hiz uretimhizi",),
    "attribute": ("attribute characteristic ozellik merkmal attribut atributo",),
    "setup": (
        "setup setuptime setupduration changeover changeovertime changeoverduration changetime "
        "cleaning cleaningtime hazirlik hazirliksuresi hazirlikzamani ayar ayarsuresi "
        "gecis gecissuresi degisim degisimsuresi",
        "time duration value s sij sure suresi zaman",
    ),
}
_RANKS = {
    role: {name: rank for rank, group in enumerate(groups) for name in group.split()}
    for role, groups in _HEADINGS.items()
}
# These name something else unless a unit follows: "Machine" is not "Machine hours".
_NEED_A_UNIT = {"run", "production", "machine", "islem", "work"}
_CODE_WORDS = {"id", "no", "nr", "num", "number", "code", "name", "numarasi", "kodu", "kod", "adi"}
_DUE_WORDS = {"due", "deadline", "termin"}
_NOT_DATES = {"past", "qty", "quantity", "amount", "balance", "payment", "miktar", "miktari"}
_DIRECTIONS = {
    "from": "from prev previous predecessor preceding before source origin old current "
    "onceki once kaynak nereden eski mevcut urunden isten",
    "to": "to next successor following after target destination new "
    "sonraki sonra hedef nereye yeni urune ise",
}
_SIDE_OF_WORD = {word: side for side, names in _DIRECTIONS.items() for word in names.split()}
_BRACKETED = re.compile(r"[(\[][^()\[\]]*[)\]]")
_MASS = re.compile(r"\b(kg|g|lbs?|t|tons?|tonnes?)\b", re.IGNORECASE)
_UNSURE = 9


@dataclass(frozen=True)
class Header:
    """A row of headings. `columns` has the columns that best suit each role that was found.

    Where each line has a column of processing times, `lines` has their names by column.
    """

    row: int
    headings: list[str]
    columns: dict[str, list[int]]
    lines: dict[int, str] = field(default_factory=dict)

    def heading(self, column: int) -> str:
        named = column < len(self.headings) and self.headings[column]
        return named or f"Column {column_letters(column)}"

    def likely(self, role: str, options: ReadOptions) -> list[int]:
        """The columns that the user named for a role, or else the free ones that look like it."""
        if role in options.columns:
            return self.columns.get(role, [])
        taken = {column for columns in self.columns.values() for column in columns}
        headings = enumerate(self.headings)
        return [at for at, text in headings if at not in taken and looks_like(text, role)]


def read_header(row: int, cells: list[Cell], roles: Sequence[str], options: ReadOptions) -> Header:
    """Read a row as a header. The columns that `options` name win over recognised headings."""
    headings = [" ".join(text_of(cell).split()) for cell in cells]
    chosen = {
        role: columns_named(options.columns[role], headings)
        for role in roles
        if role in options.columns
    }
    taken = {column for role, found in chosen.items() if role != "family" for column in found}
    tools = chosen.get("tool", [])
    for role in roles:
        if role not in chosen and role not in NAMED_ROLES + TIME_ROLES + PROGRESS_ROLES:
            ranks = {
                column: rank
                for column, heading in enumerate(headings)
                if column not in taken and (rank := _rank(heading, role)) is not None
            }
            chosen[role] = [column for column in ranks if ranks[column] == min(ranks.values())]
            taken.update(chosen[role])
            if role == "family" and not chosen[role]:
                chosen[role] = [at for at in tools if looks_like(headings[at], role)]
    return Header(row, headings, {role: found for role, found in chosen.items() if found})


def names_a_job(heading: str) -> bool:
    return _rank(heading, "id") is not None


def side_named(text: str) -> str | None:
    """Return "from" or "to" if the text has words for just that side of a changeover."""
    said = {_SIDE_OF_WORD[word] for word in words(text) if word in _SIDE_OF_WORD}
    return said.pop() if len(said) == 1 else None


def looks_like(heading: str, role: str) -> bool:
    return _rank(heading, role) == 0


def columns_named(name: str, headings: list[str]) -> list[int]:
    """Find the exact heading, or else those that differ in case, punctuation or bracketed text."""
    for form in (str, folded, words, lambda text: words(_BRACKETED.sub(" ", text))):
        found = [column for column, text in enumerate(headings) if form(text) == form(name)]
        if found and form(name):
            return found[:1] if form is str else found
    return []


def _rank(heading: str, role: str) -> int | None:
    """Return how well the heading suits the role (0 is best), or None if it does not."""
    if not any(map(str.isalpha, heading[:200])) or (role == "weight" and _MASS.search(heading)):
        return None
    spelled = words(_BRACKETED.sub(" ", heading[:200])) or words(heading)
    if role in _DIRECTIONS:
        is_joined = re.fullmatch(f"{role}(job|item|product|family|sku|id)", "".join(spelled))
        return 0 if side_named(" ".join(spelled)) == role or is_joined else None
    ranks = _RANKS.get(role) or {role.replace("_", ""): 0}
    if role == "rate" and names_a_usable_rate(heading):
        return 0
    if role in ("id", "family", "attribute", *NAMED_ROLES, *TIME_ROLES) and role != "wait":
        while len(spelled) > 1 and spelled[-1] in _CODE_WORDS:
            spelled.pop()
        name = "".join(spelled)
        if role == "quantity" and name not in ranks:  # "Quantity in kg" or "Quantity to produce"
            spelled = spelled[:-2] if spelled[-2:-1] == ["to"] else spelled
            name = "".join(word for word in spelled if word != "in" and not _is_measure(word))
        return ranks.get(name, ranks.get(re.sub("(id|no|number|code|name)$", "", name)))
    rank = _rank_of_time(heading, spelled, role, ranks)
    is_for_a_quantity = rank is not None and ("per" in words(heading) or is_per_piece(heading))
    return None if is_for_a_quantity else rank


def _is_measure(word: str) -> bool:
    return any(x.size and x.dimension is not Dimension.TIME for x in own_meanings(word))


def _rank_of_time(heading: str, spelled: list[str], role: str, ranks: dict[str, int]) -> int | None:
    has_unit = any(word in TIME_WORDS for word in words(heading))
    name = "".join(word for word in spelled if word not in TIME_WORDS and word not in QUALIFIERS)
    if name in ranks and (has_unit or name not in _NEED_A_UNIT):
        return ranks[name]
    if role == "due":
        is_due = _DUE_WORDS.intersection(spelled) and not _NOT_DATES.intersection(spelled)
        return _UNSURE if is_due else None
    # A bare "Minutes" will do, but "Day" is seldom a length of time.
    is_bare_unit = not name and any(TIME_WORDS.get(word, DAYS) != DAYS for word in spelled)
    return _UNSURE if is_bare_unit else None
