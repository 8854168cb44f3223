/** Generic access to the children of nodes, for the passes that treat most nodes alike. */
import type { Expression, Statement } from './ast.ts'

export function childrenOf(node: Expression): Expression[] {
  switch (node.type) {
    case 'call':
      return [node.callee, ...node.args]
    case 'lambda':
      return [node.body]
    case 'binary':
      return [node.left, node.right]
    case 'member':
      return [node.subject]
    case 'index':
      return [node.subject, node.index]
    case 'slice':
      return [node.subject, node.from, node.to].filter((child) => child !== undefined)
    case 'dict':
      return node.entries.flatMap(({ key, value }) => [key, value])
    case 'template':
      return node.parts.filter((part) => typeof part !== 'string')
    case 'list':
      return node.items
    case 'group':
      return [node.inner]
    case 'unary':
      return [node.operand]
    case 'ternary':
      return [node.test, node.yes, node.no]
    default:
      return []
  }
}

/** The node and all below it, in no fixed order. */
export function descendants(root: Expression): Expression[] {
  const nodes = [root]
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child)
  return nodes
}

/** The expressions of a statement itself, without those of the statements inside it. */
export function expressionsOf(statement: Statement): Expression[] {
  switch (statement.type) {
    case 'let':
      return [statement.value, ...statement.targets.items]
    case 'unlet':
      return statement.targets
    case 'evaluate':
    case 'jump':
      return statement.value ? [statement.value] : []
    case 'echo':
      return statement.args
    case 'block':
      return statement.clauses.flatMap((clause) => clause.value ?? [])
    case 'command':
      return statement.parts.flatMap((part) => {
        if (typeof part === 'string' || 'body' in part) return []
        return 'target' in part ? part.target : part.expression
      })
    default:
      return []
  }
}

/** Every statement, outer ones first. */
export function allStatements(body: Statement[], into: Statement[] = []): Statement[] {
  for (const statement of body) {
    into.push(statement)
    if (statement.type === 'block') {
      for (const clause of statement.clauses) allStatements(clause.body, into)
    } else if (statement.type === 'command') {
      for (const part of statement.parts) {
        if (typeof part !== 'string' && 'body' in part) allStatements(part.body, into)
      }
    }
  }
  return into
}

export function ungrouped(node: Expression): Expression {
  return node.type === 'group' ? ungrouped(node.inner) : node
}
