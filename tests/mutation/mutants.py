"""Makes the programs that differ from a reference by one slip."""

import ast
from collections.abc import Iterator

NEIGHBOURS: dict[type, list[type]] = {
    ast.Lt: [ast.LtE, ast.Gt],
    ast.LtE: [ast.Lt, ast.Eq],
    ast.Gt: [ast.GtE],
    ast.GtE: [ast.Gt, ast.Eq],
    ast.Eq: [ast.NotEq, ast.LtE, ast.GtE],
    ast.NotEq: [ast.Eq, ast.Lt, ast.Gt],
    ast.NotIn: [ast.In],
    ast.Add: [ast.Sub],
    ast.Sub: [ast.Add],
    ast.Mult: [ast.Add],
    ast.BitOr: [ast.BitAnd],
    ast.BitAnd: [ast.BitOr],
    ast.LShift: [ast.RShift],
    ast.And: [ast.Or],
}


def _off_by_one(node: ast.expr) -> list[ast.AST]:
    return [ast.BinOp(node, operator, ast.Constant(1)) for operator in (ast.Add(), ast.Sub())]


def _is_bound(node: ast.AST, parent: ast.AST) -> bool:
    if isinstance(parent, ast.Call):
        return node in parent.args and ast.unparse(parent.func) in ("range", "min", "max")
    if isinstance(parent, ast.Subscript):
        return node is parent.slice and ast.unparse(parent.value) not in ("list", "set")
    return isinstance(parent, ast.Slice | ast.Compare | ast.Assign) and isinstance(node, ast.Name)


def _slips(node: ast.AST, parent: ast.AST) -> Iterator[ast.AST]:
    yield from (other() for other in NEIGHBOURS.get(type(node), []))
    if isinstance(node, ast.Constant) and isinstance(node.value, int):
        values = [not node.value] if isinstance(node.value, bool) else [node.value - 1, node.value + 1]
        yield from (ast.Constant(value) for value in values)
    elif isinstance(node, ast.Name | ast.BinOp | ast.Call) and _is_bound(node, parent):
        if not isinstance(getattr(node, "ctx", None), ast.Store):
            yield from _off_by_one(node)
    # A dropped term, or a dropped check.
    if isinstance(node, ast.BinOp):
        yield from (node.left, node.right)
    if isinstance(node, ast.BoolOp):
        yield from node.values
    if isinstance(parent, ast.If | ast.IfExp) and node is parent.test:
        yield from (ast.Constant(True), ast.Constant(False))
    if isinstance(node, ast.Call) and ast.unparse(node.func) in ("min", "max"):
        yield ast.Call(ast.Name("min" if ast.unparse(node.func) == "max" else "max"), node.args, [])
        for dropped in node.args if len(node.args) > 1 else []:
            yield ast.Call(node.func, [ast.List([one for one in node.args if one is not dropped])], [])
    if isinstance(node, ast.While):
        yield ast.If(node.test, node.body, [])
    if isinstance(node, ast.Assign | ast.Expr | ast.While) and not isinstance(parent, ast.Module | ast.FunctionDef):
        yield ast.Pass()
    # A wrong fall-back.
    if isinstance(node, ast.Assign) and isinstance(name := node.targets[0], ast.Name):
        if not isinstance(parent, ast.Module | ast.FunctionDef):
            for value in ("0", f"{name.id} - 1", f"max({name.id} - 1, 0)", f"{name.id} // 2", f"{name.id} + 1"):
                yield ast.parse(f"{name.id} = {value}").body[0]


def mutants_of(reference: str) -> list[str]:
    tree = ast.parse(reference)
    found = {ast.unparse(tree): None}
    hints = {
        part
        for node in ast.walk(tree)
        for hint in (getattr(node, "annotation", None), getattr(node, "returns", None))
        if hint
        for part in ast.walk(hint)
    }
    for parent in [node for node in ast.walk(tree) if node not in hints]:
        for field, held in ast.iter_fields(parent):
            children = held if isinstance(held, list) else [held]
            for at, child in enumerate(children):
                for slip in _slips(child, parent) if isinstance(child, ast.AST) else []:
                    changed = [*children[:at], slip, *children[at + 1 :]]
                    setattr(parent, field, changed if isinstance(held, list) else slip)
                    found[ast.unparse(tree)] = None
                    setattr(parent, field, held)
    return list(found)[1:]
