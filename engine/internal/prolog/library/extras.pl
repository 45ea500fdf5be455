% More of SWI-Prolog's names. Most are older or less usual forms of predicates above.

%! concat(?Front, ?Back, ?Whole) swi
%! string_to_list(?String, ?Codes) swi
%! sformat(-String, +Template) swi
%! sformat(-String, +Template, +Arguments) swi
%  Older names for atom_concat/3, string_codes/2 and format/3 with string(String).
concat(Front, Back, Whole) :- atom_concat(Front, Back, Whole).
string_to_list(String, Codes) :- string_codes(String, Codes).
sformat(String, Template) :- sformat(String, Template, []).
sformat(String, Template, Arguments) :- format(string(String), Template, Arguments).

%! format_to_codes(+Template, +Arguments, -Codes)
%! write_to_codes(@Term, -Codes)
%! read_from_codes(+Codes, -Term)
%  Like format/2, write/1 and read/1, with a list of codes in place of a stream.
format_to_codes(Template, Arguments, Codes) :- format(codes(Codes), Template, Arguments).
write_to_codes(Term, Codes) :- format(codes(Codes), '~w', [Term]).
read_from_codes(Codes, Term) :- atom_codes(Atom, Codes), atom_to_term(Atom, Term, _).

%! abs(+Number, -Absolute) swi
%  Absolute is abs(Number).
abs(Number, Absolute) :- Absolute is abs(Number).

%! nonground(@Term, -Variable)
%  Variable is the first in Term. It fails if Term is ground.
nonground(Term, Variable) :- term_variables(Term, [Variable|_]).

%! call_dcg(:Body, ?State0, ?State)
%  Like phrase/3, but the states need not be lists.
call_dcg(Body, State0, State) :- must_be(nonvar, Body), dcg_translate_rule((part --> Body), (part(State0, State) :- Goal)), call(Goal).

%! catch_with_backtrace(:Goal, ?Catcher, :Recovery)
%  The same as catch/3. The tracer shows how an error was reached.
catch_with_backtrace(Goal, Catcher, Recovery) :- catch(Goal, Catcher, Recovery).
