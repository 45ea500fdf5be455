% Other Prologs' names. These let programs written for Quintus, SICStus and SWI-Prolog run unchanged.

%! on_exception(?Catcher, :Goal, :Recovery)
%! raise_exception(+Ball)
%  The older forms of catch/3 and throw/1.
on_exception(Catcher, Goal, Recovery) :- catch(Goal, Catcher, Recovery).
raise_exception(Ball) :- throw(Ball).

%! prolog_flag(?Flag, ?Value)
%! prolog_flag(+Flag, -Old, +New)
%  Reads a flag, or reads it and then sets it.
prolog_flag(Flag, Value) :- current_prolog_flag(Flag, Value).
prolog_flag(Flag, Old, New) :- current_prolog_flag(Flag, Old), set_prolog_flag(Flag, New).

%! 'C'(?List, ?Token, ?Rest)
%  List is [Token|Rest]. Older books translate a grammar's terminals to this.
'C'([Token|Rest], Token, Rest).

%! checklist(:Goal, +List)
%! atomic_concat(+Front, +Back, -Atom)
%! write_ln(@Term)
%! ttynl
%! skip_line
%  Forms of maplist/2, atomic_list_concat/2, writeln/1, nl/1 and skip/1.
checklist(Goal, List) :- maplist(Goal, List).
atomic_concat(Front, Back, Atom) :- atomic_list_concat([Front, Back], Atom).
write_ln(Term) :- writeln(Term).
ttynl :- nl(user_output).
skip_line :- skip(10).

%! is_alpha(?Code)
%! is_alnum(?Code)
%! is_digit(?Code)
%! is_space(?Code)
%! is_upper(?Code)
%! is_lower(?Code)
%! is_punct(?Code)
%  code_type/2 with the type in the name.
is_alpha(Code) :- code_type(Code, alpha).
is_alnum(Code) :- code_type(Code, alnum).
is_digit(Code) :- code_type(Code, digit).
is_space(Code) :- code_type(Code, space).
is_upper(Code) :- code_type(Code, upper).
is_lower(Code) :- code_type(Code, lower).
is_punct(Code) :- code_type(Code, punct).

%! is_ascii(?Code)
%! is_cntrl(?Code)
%! is_csym(?Code)
%! is_csymf(?Code)
%! is_graph(?Code)
%! is_print(?Code)
%! is_white(?Code)
%  The same for other types.
is_ascii(Code) :- code_type(Code, ascii).
is_cntrl(Code) :- code_type(Code, cntrl).
is_csym(Code) :- code_type(Code, csym).
is_csymf(Code) :- code_type(Code, csymf).
is_graph(Code) :- code_type(Code, graph).
is_print(Code) :- code_type(Code, print).
is_white(Code) :- code_type(Code, white).

%! to_lower(+Code, ?Lower)
%! to_upper(+Code, ?Upper)
%! upper_lower(?Upper, ?Lower)
%  Changes the case of a code, leaving one that has none; or relates the two codes of a letter.
to_lower(Code, Lower) :- code_type(Code, to_lower(Lower)).
to_upper(Code, Upper) :- code_type(Code, to_upper(Upper)).
upper_lower(Upper, Lower) :- ( var(Lower) -> code_type(Upper, upper(Lower)) ; code_type(Lower, lower(Upper)) ).

%! string_to_list(?String, ?Codes) swi
%! sformat(-String, +Template, +Arguments) swi
%! term_string(?Term, ?String, +Options) swi
%  Forms of string_codes/2, format/3 and term_string/2.
string_to_list(String, Codes) :- string_codes(String, Codes).
sformat(String, Template, Arguments) :- format(string(String), Template, Arguments).
term_string(Term, String, Options) :-
    ( var(String) -> format(string(String), '~W', [Term, [quoted(true)|Options]]) ; read_term_from_atom(String, Term, Options) ).

%! catch_with_backtrace(:Goal, ?Catcher, :Recovery) swi
%! call_dcg(:Body, ?List, ?Rest) swi
%! get_flag(+Key, -Value) swi
%! set_flag(+Key, +Value) swi
%! rational(@Term) swi
%  Forms of catch/3, phrase/3, flag/3 and integer/1.
catch_with_backtrace(Goal, Catcher, Recovery) :- catch(Goal, Catcher, Recovery).
call_dcg(Body, List, Rest) :- dcg_translate_rule((body --> Body), (body(List, Rest) :- Goal)), call(Goal).
get_flag(Key, Value) :- flag(Key, Old, Old), Value = Old.
set_flag(Key, Value) :- flag(Key, _, Value).
rational(Term) :- integer(Term).

%! $(:Goal) swi
%! $ swi
%  $Goal throws a determinism_error if Goal fails, and takes its first solution. $ alone is accepted, but does not cut.
'$'(Goal) :- ( call(Goal) -> true ; throw(error(determinism_error(Goal, det, fail, goal), _)) ).
'$'.

%! open_string(+Text, -Stream) swi
%  Opens Text for reading.
open_string(Text, Stream) :-
    '$text'(Text, atom(Atom)), gensym('$string', File),
    setup_call_cleanup(open(File, write, Out), write(Out, Atom), close(Out)),
    open(File, read, Stream), delete_file(File).

%! is_stream(@Term) swi
%  Term is an open stream, or the alias of one.
is_stream(Term) :- ground(Term), ( atom(Term) -> stream_property(_, alias(Term)) ; catch(stream_property(Term, _), error(_, _), fail) ), !.

%! det(+Indicators)
%! set_test_options(+Options)
%! module_transparent(+Indicators)
%  Accepted, with no effect.
det(_).
set_test_options(_).
module_transparent(_).
