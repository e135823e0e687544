vim9script
# Generated from ts-src/engine/scanner/stops.ts by `npm run build`. Do not edit.

# Where the scanner must stop and look, as worked out from a language's row.

def FirstCharacters(delimiters: list<dict<any>>): string
  var result: string = ''
  for item: dict<any> in delimiters
    var open: string = item.open
    result = stridx(result, strpart(open, 0, 1)) >= 0 ? result : result .. strpart(open, 0, 1)
  endfor
  return result
enddef

final stopsByLanguage: dict<dict<string>> = {}

export def StopsOf(language: dict<any>): dict<string>
  final found: any = get(stopsByLanguage, language.name, null)
  final stops: dict<string> = found != null ? found : {
    inText: FirstCharacters(language.inText),
    inTag: FirstCharacters(language.inTag),
    inValue: FirstCharacters(language.inValue),
  }
  stopsByLanguage[language.name] = stops
  return stops
enddef
