% Writing with writef.

%! writef(+Template)
%! writef(+Template, +Arguments)
%! swritef(-Text, +Template)
%! swritef(-Text, +Template, +Arguments)
%  Writes Template with the next argument for each %w or %d (write), %p or %t (print), %q (writeq), %s (text) and %n (code).
%  %Nl, %Nr and %Nc put it at the left, right or centre of N columns, %r repeats it as often as the argument after it
%  says, and %f is left out. \n and \l are a new line, \r a return, \t a tab, \% and \\ themselves, and \N the
%  character with that code. Anything else is written as it stands. swritef gives a string, or in the ISO dialect an atom.
writef(Template) :- writef(Template, []).
writef(Template, Arguments) :- '$list'(Arguments), '$text'(Template, codes(Codes)), fill_in(Codes, Arguments).
swritef(Text, Template) :- swritef(Text, Template, []).
swritef(Text, Template, Arguments) :-
    ( current_prolog_flag(dialect, swi) -> Sink = string(Text) ; Sink = atom(Text) ),
    with_output_to(Sink, writef(Template, Arguments)).

fill_in([], _).
fill_in([Code|Codes], Arguments) :-
    (   Code =:= 0'%, fill_field(Arguments, Others, Codes, Rest) -> fill_in(Rest, Others)
    ;   Code =:= 0'\\, escaped_code(Meant, Codes, Rest) -> put_code(Meant), fill_in(Rest, Arguments)
    ;   put_code(Code), fill_in(Codes, Arguments)
    ).

fill_field(Arguments, Arguments) --> "f".
fill_field([Term|Others], Others) --> ( "w" ; "d" ), { write(Term) }.
fill_field([Term|Others], Others) --> ( "p" ; "t" ), { print(Term) }.
fill_field([Term|Others], Others) --> "q", { writeq(Term) }.
fill_field([Text|Others], Others) --> "s", { format('~s', [Text]) }.
fill_field([Code|Others], Others) --> "n", { put_code(Code) }.
fill_field([Term, Count|Others], Others) --> "r", { forall(between(1, Count, _), write(Term)) }.
fill_field([Term|Others], Others) -->
    decimal_code(Width), field_layout(Template), { format(atom(Text), Template, [Term, Width]), write(Text) }.

field_layout('~w~t~*|') --> "l" ; "L".
field_layout('~t~w~*|') --> "r" ; "R".
field_layout('~t~w~t~*|') --> "c" ; "C".

escaped_code(0'\n) --> "n" ; "l".
escaped_code(0'\r) --> "r".
escaped_code(0'\t) --> "t".
escaped_code(0'%) --> "%".
escaped_code(0'\\) --> "\\".
escaped_code(Code) --> decimal_code(Code), ( "\\" -> [] ; [] ).

decimal_code(N) --> digits([First|Rest]), { number_codes(N, [First|Rest]) }.
