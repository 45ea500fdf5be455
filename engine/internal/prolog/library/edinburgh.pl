% Edinburgh input and output. These are the predicates of older books. They name a stream by its file, and the user's
% by "user".

%! see(+File)
%! seeing(?File)
%! seen
%  Makes a file the current input, opening it unless see/1 has done so; names the current input; and closes it, going
%  back to the input before. close/1 takes the file's name too.
see(File) :- '$edinburgh_switch'(File, read).
seeing(File) :- current_input(Stream), '$edinburgh_name'(Stream, File).

%! tell(+File)
%! append(+File)
%! telling(?File)
%! told
%  The same for output. tell/1 empties a file that it opens, and append/1 adds to it.
tell(File) :- '$edinburgh_switch'(File, write).
append(File) :- '$edinburgh_switch'(File, append).
telling(File) :- current_output(Stream), '$edinburgh_name'(Stream, File).

%! get0(?Code)
%! get0(+Stream, ?Code)
%! get(?Code)
%! get(+Stream, ?Code)
%! get_single_char(?Code)
%  Reads the code of a character, or -1 at the end. get skips layout, and get_single_char/1 takes a whole line's first.
get0(Code) :- get_code(Code).
get0(Stream, Code) :- get_code(Stream, Code).
get(Code) :- current_input(Stream), get(Stream, Code).
get(Stream, Code) :- get_code(Stream, Next), ( between(0, 32, Next) -> get(Stream, Code) ; Code = Next ).
get_single_char(Code) :- get_code(user_input, First), ( First =:= 10 -> true ; skip(user_input, 10) ), Code = First.

%! skip(+Code)
%! skip(+Stream, +Code)
%  Reads up to and including a character, or to the end.
skip(Code) :- current_input(Stream), skip(Stream, Code).
skip(Stream, Character) :- edinburgh_code(Character, Code), repeat, get_code(Stream, Next), ( Next =:= Code ; Next < 0 ), !.

%! put(+Code)
%! put(+Stream, +Code)
%  Writes a character, which may be an expression such as "a", or the character itself.
put(Character) :- edinburgh_code(Character, Code), put_code(Code).
put(Stream, Character) :- edinburgh_code(Character, Code), put_code(Stream, Code).

edinburgh_code(Character, Code) :- ( atom(Character) -> char_code(Character, Code) ; Code is Character ).

%! ttyflush
%  Succeeds. Output is never held back.
ttyflush.
