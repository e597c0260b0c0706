"""Rewrites a program so that it reports its own work. Every line keeps its number."""

import ast
from functools import cache
from types import CodeType

FILE = "<program>"
# The methods that search or compare by themselves.
SEARCHES = {"find", "rfind", "index", "rindex", "count", "__contains__"}
CUTS = {"split", "rsplit", "partition", "rpartition", "replace"}
ENDS = {"startswith", "endswith"}
WATCHED = SEARCHES | CUTS | ENDS
# What these are given they show, keep or hand back, or else their work is counted elsewhere.
IDLE = {"len", "print", "str", "repr", "format", "write", "debug", "info", "isinstance", "append", "hash"} | ENDS
LAZY = {"zip", "enumerate", "reversed", "iter"}


def _call(name: str, place: ast.AST, *arguments: ast.expr) -> ast.Call:
    return ast.copy_location(ast.Call(ast.Name(name, ast.Load()), list(arguments), []), place)


class _Steps(ast.NodeTransformer):
    """A step is a turn of a loop, or a call."""

    def visit(self, node: ast.AST) -> ast.AST:
        self.generic_visit(node)
        if isinstance(node, ast.For | ast.While | ast.FunctionDef):
            after = int(isinstance(node, ast.FunctionDef) and ast.get_docstring(node) is not None)
            first = node.body[min(after, len(node.body) - 1)]
            node.body.insert(after, ast.copy_location(ast.Expr(_call("__step__", first)), first))
        elif isinstance(node, ast.comprehension):
            node.ifs.insert(0, _call("__step__", node.target))
        elif isinstance(node, ast.Lambda):
            both = ast.BoolOp(ast.And(), [_call("__step__", node), node.body])
            node.body = ast.copy_location(both, node)
        return node


def _own_names(tree: ast.AST) -> set[str]:
    """What the program defines counts its own steps, unless a cache answers in its place."""
    names = set()
    for node in ast.walk(tree):
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            if not any("cache" in ast.unparse(decorator) for decorator in node.decorator_list):
                names.add(node.name)
        elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            names.add(node.id)
        elif isinstance(node, ast.arg):
            names.add(node.arg)
    return names


def _read(node: ast.expr) -> ast.expr:
    return node if isinstance(node, ast.Starred | ast.Constant) else _call("__read__", node, node)


class _Reads(ast.NodeTransformer):
    """Slices are noted, and so is whatever Python's library is given to read."""

    def __init__(self, tree: ast.AST) -> None:
        self.unread = _own_names(tree) | IDLE | LAZY | {"__step__"}

    def visit(self, node: ast.AST) -> ast.AST:
        self.generic_visit(node)
        if isinstance(node, ast.Call):
            name = getattr(node.func, "id", None) or getattr(node.func, "attr", None)
            if name == "ord" and name not in self.unread and isinstance(node.func, ast.Name):
                # One call reads one symbol, and the loop around it counts the steps.
                node.func.id = "__ord__"
            elif name not in self.unread:
                node.args = [_read(argument) for argument in node.args]
                if isinstance(node.func, ast.Attribute):
                    node.func.value = _read(node.func.value)
        elif isinstance(node, ast.Subscript) and isinstance(node.slice, ast.Slice):
            if isinstance(node.ctx, ast.Load):
                ends = [end or ast.Constant(None) for end in (node.slice.lower, node.slice.upper, node.slice.step)]
                return _call("__slice__", node, node.value, *ends)
        elif isinstance(node, ast.Subscript) and isinstance(node.slice, ast.Name | ast.Call):
            node.slice = _read(node.slice)
        elif isinstance(node, ast.Set):
            node.elts = [_read(member) for member in node.elts]
        return node


def _comparison(node: ast.Compare) -> ast.expr:
    site = ast.Constant(f"{node.lineno}:{node.col_offset}")
    names = [ast.Constant(type(operator).__name__) for operator in node.ops]
    if len(names) == 1:
        return _call("__compare__", node, node.left, names[0], node.comparators[0], site)
    # It stays a chain, so that each operand is still worked out once at most.
    operands = zip([ast.Constant(""), *names], [node.left, *node.comparators], strict=True)
    first, *rest = (_call("__link__", node, name, operand, site) for name, operand in operands)
    return ast.copy_location(ast.Compare(first, [ast.Lt() for _ in rest], list(rest)), node)


class _Watch(ast.NodeTransformer):
    """Comparisons, searches and writes go through functions of ours."""

    def visit(self, node: ast.AST) -> ast.AST:
        # A pattern of a `match` may hold no call.
        if isinstance(node, ast.pattern):
            return node
        self.generic_visit(node)
        if isinstance(node, ast.Compare):
            return _comparison(node)
        if isinstance(node, ast.Attribute) and node.attr in WATCHED and isinstance(node.ctx, ast.Load):
            return _call("__attribute__", node, node.value, ast.Constant(node.attr))
        if isinstance(node, ast.Subscript) and isinstance(node.ctx, ast.Store):
            node.value = _call("__target__", node, node.value)
        return node


@cache
def compiled(program: str, is_watched: bool) -> CodeType:
    """It always counts steps. Watching its comparisons too makes it several times slower."""
    tree = _Steps().visit(ast.parse(program, FILE))
    if is_watched:
        tree = _Watch().visit(_Reads(tree).visit(tree))
    assert isinstance(tree, ast.Module)
    return compile(ast.fix_missing_locations(tree), FILE, "exec")
