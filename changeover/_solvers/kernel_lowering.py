"""Shorter LLVM code for what kernels do most, since compiling takes time by the instruction.

numba copies an array's whole record to the stack for each element that it reads or writes, and a
whole tuple of arrays for each field. LLVM would then spend its time on removing those copies.
"""

from collections import Counter
from functools import partial
from types import SimpleNamespace
from typing import Any

from numba.core import cgutils, datamodel, ir, lowering, typed_passes, types
from numba.core.compiler_machinery import register_pass


class _Lower(lowering.Lower):  # type: ignore[misc]
    def init(self) -> None:
        super().init()
        blocks = self.func_ir.blocks
        assigned = Counter(name for block in blocks.values() for name in _targets(block))
        # The first block runs before all others, so what only it assigns needs no stack slot.
        self._unchanging = {name for name in _targets(blocks[min(blocks)]) if assigned[name] == 1}
        self._unchanging_values: dict[str, Any] = {}

    def storevar(self, value: Any, name: str, argidx: int | None = None) -> None:
        if name in self._unchanging:
            self._unchanging_values[name] = value
        else:
            super().storevar(value, name, argidx)

    def loadvar(self, name: str) -> Any:
        return self._unchanging_values[name] if name in self._unchanging else super().loadvar(name)

    def delvar(self, name: str) -> None:
        """Kernels count no references, so there is nothing to release."""

    def lower_getitem(self, resty: Any, expr: Any, value: Any, index: Any, signature: Any) -> Any:
        if (address := self._address_of_number(value.name, index.name)) is None:
            return super().lower_getitem(resty, expr, value, index, signature)
        dtype = self.typeof(value.name).dtype
        number = self.context.unpack_value(self.builder, dtype, address)
        return self.context.cast(self.builder, number, dtype, resty)

    def lower_setitem(self, target: Any, index: Any, value: Any, signature: Any) -> Any:
        if (address := self._address_of_number(target.name, index.name)) is None:
            return super().lower_setitem(target, index, value, signature)
        dtype = self.typeof(target.name).dtype
        return self.context.pack_value(self.builder, dtype, self._cast_var(value, dtype), address)

    def _address_of_number(self, array_name: str, index_name: str) -> Any:
        """Returns None unless whole numbers pick one number of a contiguous array, unchecked."""
        array_type, index_type = self.typeof(array_name), self.typeof(index_name)
        is_tuple = isinstance(index_type, types.containers.BaseTuple)
        index_types = list(index_type) if is_tuple else [index_type]
        if self.context.enable_boundscheck or not _picks_a_number(array_type, index_types):
            return None
        builder, array, index = self.builder, self.loadvar(array_name), self.loadvar(index_name)
        field = self.context.data_model_manager[array_type].get_field_position
        indices = cgutils.unpack_tuple(builder, index) if is_tuple else [index]
        offset = None
        for axis, (given, given_type) in enumerate(zip(indices, index_types, strict=True)):
            length = builder.extract_value(array, [field("shape"), axis])
            at = self.context.cast(builder, given, given_type, types.intp)
            if given_type.signed:
                at = builder.select(cgutils.is_neg_int(builder, at), builder.add(at, length), at)
            offset = at if offset is None else builder.add(builder.mul(offset, length), at)
        return builder.gep(builder.extract_value(array, field("data")), [offset])


@register_pass(mutates_CFG=True, analysis_only=False)
class KernelLowering(typed_passes.NativeLowering):  # type: ignore[misc]
    _name = "changeover_kernel_lowering"
    lowering_class = _Lower


def pass_named_tuples_whole(context: Any) -> None:
    """numba would take each apart into its hundred numbers for a call, and then build it again."""

    def model_of(argument_type: Any) -> Any:
        model = context.data_model_manager[argument_type]
        if not isinstance(argument_type, types.containers.BaseNamedTuple):
            return model
        return SimpleNamespace(
            get_argument_type=model.get_value_type,
            as_argument=lambda _, value: value,
            from_argument=lambda _, value: value,
        )

    context.get_arg_packer = partial(datamodel.ArgPacker, SimpleNamespace(lookup=model_of))


def _targets(block: Any) -> list[str]:
    return [assignment.target.name for assignment in block.find_insts(ir.Assign)]


def _picks_a_number(array_type: Any, index_types: list[Any]) -> bool:
    return (
        isinstance(array_type, types.Array)
        and (array_type.layout, array_type.ndim) == ("C", len(index_types))
        and array_type.aligned
        and isinstance(array_type.dtype, types.Number | types.Boolean)
        and all(isinstance(index_type, types.Integer) for index_type in index_types)
    )
