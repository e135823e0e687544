vim9script
# Generated from ts-src/engine/rename.ts by `npm run build`. Do not edit.

import './bonds.vim' as bonds_vim
import './characters.vim' as characters
import './deadline.vim' as deadline
import './languages.vim' as languages
import './old_text.vim' as old_text
import './places.vim' as places
import './revision.vim' as revision_vim
import './scanner.vim' as scanner

# The engine's entry: from the text before an edit and the text after, the partners' edits.

const MOST_BONDS: number = 100

# The last renaming that starts at or before the noted place.
def NotedRenamings(renamings: list<dict<any>>, noted: dict<number>): list<dict<any>>
  var found: list<dict<any>> = []
  for renaming: dict<any> in renamings
    final place: dict<number> = renaming.oldPlace
    if place.row < noted.row || place.row == noted.row && place.column <= noted.column
      found = [renaming]
    endif
  endfor
  return found
enddef

# A bond for each renaming, by its old place: one that was kept, or else one from a search.
def BondsFor(renamings: list<dict<any>>, kept: list<dict<any>>, language: dict<any>, noted: dict<number>): dict<dict<any>>
  final bonds: dict<dict<any>> = {}
  final freshKeys: list<string> = []
  for bond: dict<any> in kept
    if bond.life == 'fresh'
      add(freshKeys, places.PlaceKey(bond.place))
    else
      bonds[places.PlaceKey(bond.place)] = bond
    endif
    if bond.life == 'lasting'
      bonds[places.PlaceKey(bond.partner)] = bonds_vim.Unbonded('brief', bond.partner, 'its partner is being retyped')
    endif
  endfor
  final sought: list<dict<number>> = []
  var fresh: bool = false
  for renaming: dict<any> in renamings
    const key: string = places.PlaceKey(renaming.oldPlace)
    if has_key(bonds, key)
      continue
    endif
    if characters.IsName(renaming.oldName) || renaming.oldName == '' && language.name != 'html' && language.name != 'xml'
      add(sought, renaming.oldPlace)
      fresh = fresh || index(freshKeys, key) >= 0
    endif
  endfor
  if len(sought) > 0
    for bond: dict<any> in bonds_vim.FindBonds(language, sought, fresh, noted)
      bonds[places.PlaceKey(bond.place)] = bond
    endfor
  endif
  return bonds
enddef

# Adds the partner's edit, if there is to be one, and the tag's next bond. Returns the outcome.
def Follow(plan: dict<any>, renaming: dict<any>, bond: dict<any>, language: dict<any>): string
  final place: dict<number> = renaming.newPlace
  if bond.partner.row < 0
    add(plan.bonds, extendnew(bond, {life: 'brief', place: place}))
    return 'no partner, since ' .. bond.reason
  endif
  final partner: dict<number> = revision_vim.PlaceNow(bond.partner)
  if partner.row < 0
    return 'the edit changed its partner too'
  endif

  const valid: bool = characters.IsName(renaming.newName) || renaming.newName == '' && bond.jsx == 1
  const mending: bool = bonds_vim.Mends(bond, renaming.newName, language)
  const newName: string = mending ? bond.firstName : valid ? renaming.newName : bond.partnerName
  const opener: string = renaming.closing ? '<' : '</'
  if newName != bond.partnerName
    const column: number = partner.column + strlen(opener)
    add(plan.edits, {
      row: partner.row,
      column: column,
      oldName: bond.partnerName,
      newName: newName,
      opener: opener,
      tail: bond.partnerTail,
    })
  endif
  const scannable: bool = characters.IsName(renaming.newName) && !(index(language.voidNames, characters.NameKey(newName, language)) >= 0)
  const life: string = mending ? 'brief' : scannable ? 'next' : 'lasting'
  add(plan.bonds, extendnew(bond, {life: life, place: place, partner: partner, partnerName: newName}))
  if mending
    return 'it now pairs with a tag that had no partner'
  endif
  return valid ? 'followed on line ' .. (partner.row + 1) : 'its partner waits for a valid name'
enddef

# Keeps the bonds of tags that this edit did not touch, and marks the tags that it added.
def CarryBonds(plan: dict<any>, kept: list<dict<any>>, revision: dict<any>, renamed: dict<bool>)
  for bond: dict<any> in kept
    if bond.life != 'fresh' && bond.life != 'lasting'
      continue
    endif
    if has_key(renamed, places.PlaceKey(bond.partner))
      continue
    endif
    if bond.life == 'lasting' && has_key(renamed, places.PlaceKey(bond.place))
      continue
    endif
    add(plan.bonds, extendnew(bond, {
      place: revision_vim.PlaceNow(bond.place),
      partner: revision_vim.PlaceNow(bond.partner),
    }))
  endfor
  for place: dict<number> in revision.added
    add(plan.bonds, bonds_vim.Unbonded('fresh', place, ''))
  endfor
enddef

def AfterEdits(place: dict<number>, edits: list<dict<any>>): dict<number>
  var column: number = place.column
  for edit: dict<any> in edits
    if edit.row == place.row && edit.column <= place.column
      column += strlen(edit.newName) - strlen(edit.oldName)
    endif
  endfor
  return {row: place.row, column: column}
enddef

def FillPlan(plan: dict<any>, request: dict<any>)
  final language: dict<any> = languages.LanguageFor(request.filetypes)
  final revision: dict<any> = revision_vim.CompareRevision(request.hunks, language)
  final kept: list<dict<any>> = revision.structural ? [] : request.bonds
  final renamed: dict<bool> = {}
  for renaming: dict<any> in revision.renamings
    renamed[places.PlaceKey(renaming.oldPlace)] = true
  endfor

  final renamings: list<dict<any>> = request.noted.row < 0 ? revision.renamings : NotedRenamings(revision.renamings, request.noted)
  final bonds: dict<dict<any>> = BondsFor(renamings, kept, language, request.noted)
  final noTag: dict<any> = bonds_vim.Unbonded('brief', places.NOWHERE, 'it is not a tag')
  for renaming: dict<any> in renamings
    deadline.Tick()
    final bond: dict<any> = get(bonds, places.PlaceKey(renaming.oldPlace), noTag)
    const outcome: string = has_key(renamed, places.PlaceKey(bond.partner)) ? 'the edit renamed both ends' : Follow(plan, renaming, bond, language)
    plan.outcome = '"' .. renaming.oldName .. '" became "' .. renaming.newName .. '": ' .. outcome
  endfor
  CarryBonds(plan, kept, revision, renamed)
  if len(plan.bonds) > MOST_BONDS
    plan.bonds = []
  endif
  for bond: dict<any> in plan.bonds
    bond.place = AfterEdits(bond.place, plan.edits)
    bond.partner = AfterEdits(bond.partner, plan.edits)
  endfor
enddef

export def PlanRenames(request: dict<any>): dict<any>
  deadline.StartClock(request.timeout)
  old_text.SetHunks(request.hunks)
  final plan: dict<any> = {edits: [], bonds: [], outcome: '', failure: ''}
  try
    FillPlan(plan, request)
  catch /^\%(Vim:Interrupt\)\@!/
    const error: string = v:exception
    return {edits: [], bonds: [], outcome: '' .. error, failure: '' .. error}
  finally
    revision_vim.CompareRevision([], languages.LanguageFor([]))
    scanner.ReleaseText()
  endtry
  return plan
enddef
