vim9script
# Generated from build/compiler/runtime/primitives.ts by `npm run build`. Do not edit.

export def AsDictBool(untyped: dict<bool>): dict<bool>
  final typed: dict<bool> = untyped
  return typed
enddef

export def AsDictDictAny(untyped: dict<dict<any>>): dict<dict<any>>
  final typed: dict<dict<any>> = untyped
  return typed
enddef

export def AsDictNumber(untyped: dict<number>): dict<number>
  final typed: dict<number> = untyped
  return typed
enddef

export def AsDictString(untyped: dict<string>): dict<string>
  final typed: dict<string> = untyped
  return typed
enddef

export def AsListDictAny(untyped: list<dict<any>>): list<dict<any>>
  final typed: list<dict<any>> = untyped
  return typed
enddef

export def AsListDictString(untyped: list<dict<string>>): list<dict<string>>
  final typed: list<dict<string>> = untyped
  return typed
enddef

export def AsListListString(untyped: list<list<string>>): list<list<string>>
  final typed: list<list<string>> = untyped
  return typed
enddef

export def AsListNumber(untyped: list<number>): list<number>
  final typed: list<number> = untyped
  return typed
enddef

export def AsListString(untyped: list<string>): list<string>
  final typed: list<string> = untyped
  return typed
enddef
