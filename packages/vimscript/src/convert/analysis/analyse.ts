/** Source to an analysed program: parse, resolve names, infer types, declare, name. */
import type { Plan } from '../keep/plan.ts'
import { refuse } from '../refusals.ts'
import type { Member } from '../syntax/ast.ts'
import { newParseState, parseScript } from '../syntax/parse.ts'
import type { Refusal } from '../types.ts'
import { placeDeclarations, settleSnippetNames, storeUntypedContainers } from './declarations.ts'
import { gather } from './gather.ts'
import { checkHazards } from './hazards.ts'
import { inferTypes } from './infer.ts'
import { Kind, scalars, shown } from './kinds.ts'
import type { Program } from './model.ts'
import { chooseNames } from './names.ts'
import { resolve } from './resolve.ts'
import { checkUnset } from './unset.ts'

/** Each round settles one more dot of a chain such as `a.b.c`. */
const mostRounds = 12

/**
 * `a.b` is a member if `a` is a dictionary and a concatenation if it is not, and the two bind
 * differently. So the script is parsed again, for as long as types reveal more concatenations.
 * A snippet has no `plan`, and stops at the first stage that finds a fault.
 */
export function analyse(source: string, refusals: Refusal[], plan?: Plan): Program | undefined {
  const snippet = !plan
  const joiningDots = new Set<string>()
  for (let round = 0; round < mostRounds; round++) {
    refusals.length = 0
    const body = parseScript(source, newParseState(snippet, joiningDots), refusals, plan)
    const program = gather(
      body,
      plan && { source, keepsNames: plan.keepsNames, path: plan.path },
      refusals,
    )
    resolve(program, refusals)
    if (refusals.some(({ kind }) => snippet || kind === 'limit')) return undefined
    if (snippet) settleSnippetNames(program)
    const iterated = inferTypes(program)
    const joining = new Set(program.dots.filter(joinsStrings))
    for (const { dot, subject } of joining) {
      if (subject.type !== 'member' || !joining.has(subject)) joiningDots.add(dot)
    }
    if (joining.size > 0) continue
    checkHazards(program, iterated, refusals)
    if (!snippet) checkUnset(body, refusals)
    if (!snippet) storeUntypedContainers(program)
    placeDeclarations(program, refusals)
    chooseNames(program)
    return program
  }
  return refuse('too-tangled', 1)
}

function joinsStrings({ subject, keyIsName }: Member): boolean {
  const kinds = subject.kinds ?? 0
  if (kinds & Kind.dict || !(shown(kinds) & scalars)) return false
  return keyIsName === true || !(kinds & Kind.unknown)
}
