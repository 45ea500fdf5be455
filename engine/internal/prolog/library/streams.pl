% Streams and reading. Files live in memory, and last until the program is loaded again. Reading from the user asks for
% a line. A predicate with no Stream uses the current input or output.

%! open(+File, +Mode, -Stream) iso
%! open(+File, +Mode, -Stream, +Options) iso
%  Opens a file to read, write or append. The options are type(text or binary), alias(Name), reposition(Boolean) and
%  eof_action(error, eof_code or reset).

%! close(+Stream) iso
%! close(+Stream, +Options) iso
%  Closes a stream. If it was current, the user's takes its place.

%! current_input(?Stream) iso
%! current_output(?Stream) iso
%! set_input(+Stream) iso
%! set_output(+Stream) iso
%  Gives or sets the current stream. An error or Stop sets both back to the user's.

%! stream_property(?Stream, ?Property) iso
%  Property is input, output, mode(M), type(T), alias(A), file_name(F), position(P), reposition(B), eof_action(A) or
%  end_of_stream(not, at or past).

%! set_stream_position(+Stream, +Position) iso
%  Goes back to a position that stream_property/2 gave.

%! line_position(+Stream, -Column)
%  Column is how many characters have been written on the current line.

%! at_end_of_stream iso
%! at_end_of_stream(+Stream) iso
%  There is nothing more to read.

%! flush_output iso
%! flush_output(+Stream) iso
%  Succeeds. Output is never held back.

%! exists_file(+File)
%! delete_file(+File)
%  Tests for a file in memory, or removes it.

%! get_char(?Char) iso
%! get_char(+Stream, ?Char) iso
%! peek_char(?Char) iso
%! peek_char(+Stream, ?Char) iso
%  Takes the next character, or looks at it. At the end it is end_of_file.

%! get_code(?Code) iso
%! get_code(+Stream, ?Code) iso
%! peek_code(?Code) iso
%! peek_code(+Stream, ?Code) iso
%! get_byte(?Byte) iso
%! get_byte(+Stream, ?Byte) iso
%! peek_byte(?Byte) iso
%! peek_byte(+Stream, ?Byte) iso
%  The same for a character's code, and for a byte of a binary stream. At the end it is -1.

%! read(?Term) iso
%! read(+Stream, ?Term) iso
%! read_term(?Term, +Options) iso
%! read_term(+Stream, ?Term, +Options) iso
%  Reads a term and its full stop, or gives end_of_file. The options are variables(Vs), variable_names(Pairs) and
%  singletons(Pairs).

%! read_line_to_codes(+Stream, -Codes)
%! read_line(-Codes)
%! read_line(+Stream, -Codes)
%  Reads a line, without its end. At the end of the stream it gives end_of_file.
read_line_to_codes(Stream, Codes) :-
    get_code(Stream, First), ( First < 0 -> Line = end_of_file ; rest_of_line(First, Stream, Line) ), Codes = Line.
read_line(Codes) :- current_input(Stream), read_line_to_codes(Stream, Codes).
read_line(Stream, Codes) :- read_line_to_codes(Stream, Codes).

rest_of_line(Code, Stream, Line) :-
    (   ( Code < 0 ; Code =:= 10 ) -> Line = []
    ;   get_code(Stream, Next),
        ( Code =:= 13, Next =:= 10 -> Line = [] ; Line = [Code|Rest], rest_of_line(Next, Stream, Rest) )
    ).

%! read_stream_to_codes(+Stream, -Codes)
%! read_file_to_codes(+File, -Codes, +Options)
%! read_file_to_terms(+File, -Terms, +Options)
%  Reads all that is left of a stream, or the whole of a file. The options are ignored.
read_stream_to_codes(Stream, Codes) :- read_all(get_code(Stream), -1, All), Codes = All.
read_file_to_codes(File, Codes, _) :- open(File, read, Stream), call_cleanup(read_stream_to_codes(Stream, Codes), close(Stream)).
read_file_to_terms(File, Terms, _) :-
    open(File, read, Stream), call_cleanup(read_all(read(Stream), end_of_file, All), close(Stream)), Terms = All.

read_all(Read, End, Items) :-
    ( Read = read(Stream) -> read(Stream, Item) ; Read = get_code(Stream), get_code(Stream, Item) ),
    ( Item == End -> Items = [] ; Items = [Item|Rest], read_all(Read, End, Rest) ).

%! prompt(-Old, +New)
%  Sets the prompt that is shown when the user's input is wanted. It starts as '|: '.

%! char_conversion(+From, +To) iso
%! current_char_conversion(?From, ?To) iso
%  While the flag char_conversion is on, reading takes From for To outside quotes.
current_char_conversion(From, To) :-
    forall(( member(Char, [From, To]), nonvar(Char), \+ is_of_type(char, Char) ),
           throw(error(type_error(character, Char), current_char_conversion/2))),
    '$conversions'(Chars), paired(Chars, Pairs),
    (   var(From)
    ->  setof(Char, Code^Other^( between(0, 127, Code), char_code(Char, Code) ; member(Char-Other, Pairs) ), Listed), member(From, Listed)
    ;   true
    ),
    ( memberchk(From-Converted, Pairs) -> To = Converted ; To = From ).

paired([], []).
paired([From, To|Chars], [From-To|Pairs]) :- paired(Chars, Pairs).

%! op(+Priority, +Type, +Names) iso
%! current_op(?Priority, ?Type, ?Name) iso
%  Defines operators, or removes them with priority 0; and finds them. Type is xfx, xfy, yfx, fx, fy, xf or yf.
