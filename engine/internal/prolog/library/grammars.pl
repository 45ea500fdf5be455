% Parts for grammars. These are nonterminals, for grammar rules and phrase/2. Those that read text take character codes.

%! eos//
%! eol//
%! remainder(-Rest)//
%  The end of the input; that or the end of a line; or all that is left.
eos([], []).
eol --> ( [10] -> [] ; [13, 10] -> [] ; eos ).
remainder(Rest, Rest, []).

%! string(-Codes)//
%! string_without(+Ends, -Codes)//
%  string//1 takes as little as it can, and more on backtracking. The other takes all before any of the codes in Ends.
string([]) --> [].
string([Code|Codes]) --> [Code], string(Codes).

string_without(Ends, Codes) -->
    { is_list(Ends) -> Stops = Ends ; atom_codes(Ends, Stops) },
    codes_before(Stops, Codes).

codes_before(Stops, Codes) -->
    (   [Code], { \+ memberchk(Code, Stops) }
    ->  { Codes = [Code|More] }, codes_before(Stops, More)
    ;   { Codes = [] }
    ).

%! blank//
%! blanks//
%! white//
%! whites//
%! blanks_to_nl//
%  One layout character, or all that come next. White is a space or a tab. blanks_to_nl//0 skips to the end of a line.
blank --> typed_code(space, _).
blanks --> typed_codes(space, _).
white --> typed_code(white, _).
whites --> typed_codes(white, _).
blanks_to_nl --> ( eol -> [] ; blank, blanks_to_nl ).

%! nonblank(-Code)//
%! nonblanks(-Codes)//
%! digit(?Code)//
%! digits(?Codes)//
%! csym(?Code)//
%! csyms(?Codes)//
%  One character or all that come next: visible ones; digits; or letters, digits and underscores.
nonblank(Code) --> [Code], { code_type(Code, graph) }.
nonblanks(Codes) --> typed_codes(graph, Codes).
digit(Code) --> [Code], { code_type(Code, digit) }.
digits(Codes) --> typed_codes(digit, Codes).
csym(Code) --> [Code], { code_type(Code, csym) }.
csyms(Codes) --> typed_codes(csym, Codes).

typed_code(Type, Code) --> [Code], { nonvar(Code), code_type(Code, Type) }.

typed_codes(Type, [Code|Codes]) --> typed_code(Type, Code), !, typed_codes(Type, Codes).
typed_codes(_, []) --> [].

%! alpha_to_lower(?Lower)//
%  A letter, given in lower case.
alpha_to_lower(Lower) -->
    [Code],
    {   var(Code) -> Code = Lower
    ;   code_type(Code, alpha), char_code(Char, Code), downcase_atom(Char, Small), atom_codes(Small, [Lower])
    }.

%! prolog_var_name(-Name)//
%  The name of a variable, as an atom.
prolog_var_name(Name) --> csyms([Code|Codes]), { ( Code == 0'_ -> true ; code_type(Code, upper) ), atom_codes(Name, [Code|Codes]) }.

%! integer(?N)//
%! number(?N)//
%! float(?N)//
%  Reads a number with an optional sign, or writes one that is given.
integer(N, S0, S) :- ( integer(N), var(S0) -> atom(N, S0, S) ; signed_digits(Codes, [], S0, S), number_codes(Read, Codes), N = Read ).

number(N, S0, S) :- number(N), var(S0), !, atom(N, S0, S).
number(N) -->
    signed_digits(Codes, Rest),
    ( [0'.], digit(D) -> digits(Ds), { append([0'., D|Ds], Exponent, Fraction) } ; { Fraction = Exponent } ),
    (   [E], { E == 0'e ; E == 0'E }, signed_digits(Power, [])
    ->  { ( var(Fraction) -> Rest = [0'., 0'0|Fraction] ; Rest = Fraction ), Exponent = [0'e|Power] }
    ;   { Rest = Fraction, Exponent = [] }
    ),
    { number_codes(Read, Codes), N = Read }.

float(N, S0, S) :- ( float(N), var(S0) -> atom(N, S0, S) ; number(Read, S0, S), float(Read), N = Read ).

signed_digits(Codes, Tail) -->
    ( [0'-] -> { Codes = [0'-|Unsigned] } ; [0'+] -> { Codes = Unsigned } ; { Codes = Unsigned } ),
    typed_code(digit, D), digits(Ds), { append([D|Ds], Tail, Unsigned) }.

%! xdigit(-Weight)//
%! xdigits(-Weights)//
%! xinteger(?N)//
%  The same in hexadecimal, with no sign.
xdigit(Weight) --> [Code], { code_type(Code, xdigit(Weight)) }.

xdigits([Weight|Weights]) --> typed_code(xdigit(Weight), _), !, xdigits(Weights).
xdigits([]) --> [].

xinteger(N, S0, S) :-
    (   integer(N), var(S0) -> format(codes(Codes), '~16r', [N]), append(Codes, S, S0)
    ;   xdigits(Weights, S0, S), Weights \== [], foldl(add_xdigit, Weights, 0, N)
    ).

add_xdigit(Weight, So, Far) :- Far is So*16 + Weight.

%! phrase_from_file(:Body, +File)
%! phrase_from_file(:Body, +File, +Options)
%! phrase_from_stream(:Body, +Stream)
%  The codes of a file, or all those left in a stream, are a phrase of Body. They are read first. Options are
%  as for open/4.
phrase_from_file(Body, File) :- read_file_to_codes(File, Codes, []), phrase(Body, Codes).
phrase_from_file(Body, File, Options) :- read_file_to_codes(File, Codes, Options), phrase(Body, Codes).
phrase_from_stream(Body, Stream) :- read_stream_to_codes(Stream, Codes), phrase(Body, Codes).

%! atom(+Term)//
%  The text that write/1 gives for Term.
atom(Term, S0, S) :- nonvar(Term), format(codes(Codes), '~w', [Term]), append(Codes, S, S0).

%! sequence(:Element, ?List)//
%! sequence(:Element, :Separator, ?List)//
%! sequence(:Start, :Element, :Separator, :End, ?List)//
%  A phrase call(Element, X) for each X of List, as many as possible first. After a Separator, an element must follow.
sequence(Element, [X|Xs]) --> call(Element, X), sequence(Element, Xs).
sequence(_, []) --> [].

sequence(Element, Separator, [X|Xs]) --> call(Element, X), separated(Element, Separator, Xs).
sequence(_, _, []) --> [].

sequence(Start, Element, Separator, End, List) --> Start, sequence(Element, Separator, List), End, !.

separated(Element, Separator, List) -->
    ( Separator, { List = [X|Xs] } -> call(Element, X), separated(Element, Separator, Xs) ; { List = [] } ).

%! optional(:Body, :Otherwise)//
%  Body if it matches, and if not, Otherwise.
optional(Body, Otherwise) --> ( Body -> [] ; Otherwise ).

%! foreach(:Generator, :Body)//
%! foreach(:Generator, :Body, :Separator)//
%  Body, once for each solution of the goal Generator.
foreach(Generator, Body, S0, S) :- Nothing = [], foreach(Generator, Body, Nothing, S0, S).
foreach(Generator, Body, Separator) -->
    { findall(Body, Generator, Bodies) },
    ( { Bodies = [First|Rest] } -> First, each_after(Rest, Separator) ; [] ).

each_after([], _) --> [].
each_after([Body|Bodies], Separator) --> Separator, Body, each_after(Bodies, Separator).
