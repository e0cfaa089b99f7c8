/** The rules that every grammar can call. `wordBoundary`, which looks back, is built in. */
export const predefinedText = String.raw`predefined:
any                 <- .
eps                 <- ''
fail                <- !''
eoi                 <- !.
endOfInput          <- !.
eol                 <- '\r\n' / '\n' / '\r'
endOfLine           <- '\r\n' / '\n' / '\r'
space               <- [ \t\13]
spaces              <~ space+
tab                 <- '\t'
blank               <- space / eol
spacing             <: blank*
digit               <- [0-9]
digits              <~ digit+
hexDigit            <- [0-9a-fA-F]
alpha               <- [a-z]
Alpha               <- [A-Z]
ident               <- [a-zA-Z_] [a-zA-Z0-9_]*
identifier          <~ ident
qualifiedIdentifier <~ ident ('.' ident)*
wordBoundary        <- ''
slash               <- '/'
backslash           <- '\\'
quote               <- '\''
doublequote         <- '"'
backquote           <- '\x60'
list(e, sep)        <- :blank* e (:sep* e :sep*)* :blank*
list0(e, sep)       <- :blank* (e (:sep* e :sep*)*)? :blank*
`;
