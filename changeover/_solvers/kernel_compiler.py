"""numba's compiler for kernels that only other kernels call.

numba would optimise each and make machine code of it, and then do both again in every caller.
"""

from copy import copy
from typing import Any

from numba.core import codegen, compiler


class _InnerLibrary(codegen.JITCodeLibrary):  # type: ignore[misc]
    """It is left as it is, until it becomes a part of its callers."""

    def __init__(self, generator: Any, name: str) -> None:
        # Without machine code, there is no address to store the kernel's globals at.
        generator = copy(generator)
        generator.set_env = lambda *_: None
        super().__init__(generator, name)

    def _optimize_final_module(self) -> None:
        pass

    def _finalize_final_module(self) -> None:
        self._finalized = True

    def get_pointer_to_function(self, name: str) -> int:
        self._ensure_finalized()
        return 0


class InnerCompiler(compiler.Compiler):  # type: ignore[misc]
    def define_pipelines(self) -> Any:
        state = self.state
        state.library = _InnerLibrary(state.targetctx.codegen(), state.func_id.func_qualname)
        return super().define_pipelines()
