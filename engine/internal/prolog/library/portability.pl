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

%! open_string(+Text, -Stream) swi
%  Opens Text for reading.
open_string(Text, Stream) :- '$open_text'(Text, Stream).

%! set_test_options(+Options)
%! module_transparent(+Indicators)
%  Accepted, with no effect.
set_test_options(_).
module_transparent(_).
