"""numba's compiler, without the work that kernels do not need and that it would repeat."""

from copy import copy
from types import BuiltinFunctionType
from typing import Any

import llvmlite.binding as llvm
from numba.core import codegen, compiler, typed_passes, types, untyped_passes

from changeover._solvers.kernel_lowering import KernelLowering, pass_named_tuples_whole

# These passes are for what no kernel has, such as inner functions, `with`, `raise`, branches on an
# argument's type, and expressions on whole arrays.
_NEEDLESS_PASSES = (
    untyped_passes.DeadBranchPrune,
    untyped_passes.InlineClosureLikes,
    untyped_passes.InlineInlinables,
    untyped_passes.MakeFunctionToJitFunction,
    untyped_passes.RewriteDynamicRaises,
    untyped_passes.RewriteSemanticConstants,
    untyped_passes.WithLifting,
    typed_passes.InlineOverloads,
    typed_passes.NopythonRewrites,
)
# The signature of each operator or built-in function, for each combination of argument types.
_SIGNATURES: dict[tuple[Any, ...], Any] = {}


class _Library(codegen.JITCodeLibrary):  # type: ignore[misc]
    """It is optimised once. numba does so three times, to remove the counting of references."""

    def _optimize_functions(self, module: Any) -> None:
        module.data_layout = self._codegen._data_layout

    def _optimize_final_module(self) -> None:
        options = llvm.create_pipeline_tuning_options(speed_level=3)
        options.loop_vectorization, options.slp_vectorization = True, False
        builder = llvm.create_pass_builder(self._codegen._tm, options)
        builder.getModulePassManager().run(self._final_module, builder)


class _InnerLibrary(_Library):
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


class KernelCompiler(compiler.Compiler):  # type: ignore[misc]
    library_class = _Library

    def define_pipelines(self) -> Any:
        state = self.state
        state.library = self.library_class(state.targetctx.codegen(), state.func_id.func_qualname)
        state.library.enable_object_caching()
        state.typingctx = _remembering_signatures(state.typingctx)
        pass_named_tuples_whole(state.targetctx)
        (pipeline,) = super().define_pipelines()
        pipeline.passes = [
            (KernelLowering if step is typed_passes.NativeLowering else step, description)
            for step, description in pipeline.passes
            if step not in _NEEDLESS_PASSES
        ]
        pipeline.finalize()
        return [pipeline]


class InnerCompiler(KernelCompiler):
    """For kernels that only other kernels call, which need no machine code of their own."""

    library_class = _InnerLibrary


def _remembering_signatures(context: Any) -> Any:
    """numba tries dozens of definitions for each use of an operator, in each pass over a kernel."""

    def resolve(function: Any, arguments: Any, keywords: Any) -> Any:
        if keywords or not isinstance(function, BuiltinFunctionType | types.Function):
            return context.resolve_function_type(function, arguments, keywords)
        key = function, *arguments
        if key not in _SIGNATURES:
            _SIGNATURES[key] = context.resolve_function_type(function, arguments, keywords)
        return _SIGNATURES[key]

    remembering = copy(context)
    remembering.resolve_function_type = resolve
    return remembering
