% Atoms and characters. Lengths and positions count characters. In the SWI dialect these take any text or number
% where they would take an atom.

%! atom_length(+Atom, ?Length) iso
%  Atom has so many characters.

%! atom_chars(?Atom, ?Chars) iso
%! atom_codes(?Atom, ?Codes) iso
%  Converts between an atom and the list of its characters, or of their codes.

%! number_chars(?Number, ?Chars) iso
%! number_codes(?Number, ?Codes) iso
%  Converts between a number and its text. Text that is not a number is a syntax error.

%! char_code(?Char, ?Code) iso
%  Code is the Unicode number of Char.

%! name(?Atomic, ?Codes)
%  Like atom_codes/2, but gives a number if the codes spell one.

%! atom_number(?Atom, ?Number)
%  Atom spells Number. It fails for an atom that is not a number.

%! atom_concat(?Front, ?Back, ?Whole) iso
%  Whole is Front and then Back. Given only Whole, it gives each way to split it.

%! sub_atom(+Atom, ?Before, ?Length, ?After, ?Part) iso
%  Part is in Atom, with so many characters before it, in it and after it.

%! atomic_list_concat(+Parts, -Atom)
%! atomic_list_concat(?Parts, +Separator, ?Atom)
%! concat_atom(+Parts, -Atom)
%! concat_atom(?Parts, +Separator, ?Atom)
%  Joins atoms and numbers. With a separator it also splits Atom.
concat_atom(Parts, Atom) :- atomic_list_concat(Parts, Atom).
concat_atom(Parts, Separator, Atom) :- atomic_list_concat(Parts, Separator, Atom).

%! upcase_atom(+Text, -Upper)
%! downcase_atom(+Text, -Lower)
%  The atom in capitals, or in small letters.

%! atom_to_term(+Atom, -Term, -Bindings)
%  Reads Atom as a term. Bindings lists Name = Variable.

%! term_to_atom(?Term, ?Atom)
%  Reads Atom as a term, or if it is unbound, writes Term as writeq/1 does.
term_to_atom(Term, Atom) :- ( var(Atom) -> format(atom(Atom), '~q', [Term]) ; atom_to_term(Atom, Term, _) ).

%! read_term_from_atom(+Atom, -Term, +Options)
%  Reads Atom as a term. Of the options, only variable_names(Pairs) has an effect.
read_term_from_atom(Atom, Term, Options) :-
    '$list'(Options), atom_to_term(Atom, Term, Names), ( memberchk(variable_names(Pairs), Options) -> Pairs = Names ; true ).

%! char_type(?Char, ?Type)
%! code_type(?Code, ?Type)
%  Type is alnum, alpha, csym, csymf, digit, digit(Weight), xdigit(Weight), space, white, upper, lower, upper(Lower),
%  lower(Upper), to_lower(Other), to_upper(Other), punct, graph, print, cntrl, ascii, end_of_line, newline, period, quote
%  or paren. to_lower and to_upper convert the character, or if that is unbound, Other. Otherwise an unbound character
%  ranges over the codes below 256.
char_type(Char, Type) :- character_type(char, Char, Type).
code_type(Code, Type) :- character_type(code, Code, Type).

character_type(Form, Character, Type) :-
    var(Character), nonvar(Type), Type =.. [Case, Other], memberchk(Case, [to_lower, to_upper]), nonvar(Other), !,
    Turned =.. [Case, Character], character_type(Form, Other, Turned).
character_type(Form, Character, Type) :-
    (   var(Character)
    ->  between(0, 255, Code), in_form(Form, Code, Character)
    ;   code_of(Character, Code)
    ),
    '$char_class'(Code, Class),
    has_type(Type, Class, Code, Form).

code_of(Character, Code) :- ( integer(Character) -> Code = Character ; char_code(Character, Code) ).

in_form(Form, Code, Character) :-
    (   nonvar(Character) -> code_of(Character, Code)
    ;   Form == code -> Character = Code
    ;   char_code(Character, Code)
    ).

has_type(alnum, Class, _, _) :- ( Class == digit -> true ; is_letter(Class) ).
has_type(alpha, Class, _, _) :- is_letter(Class).
has_type(csym, Class, Code, _) :- ( Class == digit -> true ; has_type(csymf, Class, Code, _) ).
has_type(csymf, Class, Code, _) :- ( Code =:= 0'_ -> true ; is_letter(Class) ).
has_type(digit, digit, _, _).
has_type(digit(Weight), _, Code, _) :- between(0'0, 0'9, Code), Weight is Code-0'0.
has_type(xdigit(Weight), _, Code, _) :-
    Small is Code \/ 32,
    ( between(0'a, 0'f, Small) -> Weight is Small-0'a+10 ; has_type(digit(Weight), _, Code, _) ).
has_type(space, space, _, _).
has_type(white, _, Code, _) :- memberchk(Code, " \t").
has_type(upper, upper(_), _, _).
has_type(lower, lower(_), _, _).
has_type(upper(Lower), upper(Code), _, Form) :- in_form(Form, Code, Lower).
has_type(lower(Upper), lower(Code), _, Form) :- in_form(Form, Code, Upper).
has_type(to_lower(Other), Class, Code, Form) :- ( Class = upper(Lower) -> true ; Lower = Code ), in_form(Form, Lower, Other).
has_type(to_upper(Other), Class, Code, Form) :- ( Class = lower(Upper) -> true ; Upper = Code ), in_form(Form, Upper, Other).
has_type(punct, graphic, _, _).
has_type(graph, Class, _, _) :- Class \== space, Class \== control.
has_type(print, Class, Code, _) :- ( Code =:= 32 -> true ; has_type(graph, Class, _, _) ).
has_type(cntrl, _, Code, _) :- ( Code < 32 -> true ; between(127, 159, Code) ).
has_type(ascii, _, Code, _) :- Code < 128.
has_type(end_of_line, _, Code, _) :- memberchk(Code, "\n\r").
has_type(newline, _, 10, _).
has_type(period, _, Code, _) :- memberchk(Code, ".?!").
has_type(quote, _, Code, _) :- memberchk(Code, "'\"`").
has_type(paren, _, Code, _) :- memberchk(Code, "()[]{}").

is_letter(upper(_)).
is_letter(lower(_)).
is_letter(letter).
