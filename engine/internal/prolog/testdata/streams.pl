save(Text) :- open(f, write, Out), write(Out, Text), close(Out).
reading(Text, In) :- save(Text), open(f, read, In).
content(Text) :- open(f, read, In), read_line_to_codes(In, Codes), close(In, [force(true)]), atom_codes(Text, Codes).
bytes(In) :- open(b, write, Out, [type(binary)]), put_byte(Out, 200), set_output(Out), put_byte(0), close(Out), open(b, read, In, [type(binary)]).

%? save(ab), open(f, append, _S), put_char(_S, c), put_code(_S, 0'd), line_position(_S, Column), flush_output(_S), flush_output, close(_S), content(T) ==> Column = 2, T = abcd
%? reading(é1, _S), peek_char(_S, A), get_char(_S, B), peek_code(_S, C), get_code(_S, D), at_end_of_stream(_S), get_char(_S, E) ==> A = é, B = é, C = 49, D = 49, E = end_of_file
%? reading(é1, _S), set_input(_S), current_input(_S), peek_char(A), get_char(B), peek_code(C), get_code(D), at_end_of_stream, close(_S) ==> A = é, B = é, C = 49, D = 49
%? bytes(_S), peek_byte(_S, A), get_byte(_S, B), set_input(_S), peek_byte(C), get_byte(D), get_byte(E), close(_S) ==> A = 200, B = 200, C = 0, D = 0, E = -1
%? reading('f(X, Y, X, _). g.', _S), read_term(_S, T, [variables(Vs), variable_names(Names), singletons(Lone)]), read(_S, U), read(_S, V) ==> T = f(_A,_B,_A,_C), Vs = [_A,_B,_C], Names = ['X'=_A,'Y'=_B], Lone = ['Y'=_B], U = g, V = end_of_file
%? reading('a b. c. d.', _S), set_input(_S), catch(read(_), error(syntax_error(_), _), true), read(A), read_term(B, []), close(_S) ==> A = c, B = d
%? reading('a\nb\n', _S), read_line(_S, A), set_input(_S), read_line(B), read_line(C), close(_S) ==> A = [97], B = [98], C = end_of_file
%? save(abc), open(f, read, _S, [reposition(true)]), get_char(_S, _), stream_property(_S, position(_P)), get_char(_S, A), set_stream_position(_S, _P), get_char(_S, B) ==> A = b, B = b
%? save(''), open(f, read, _S, [alias(in), eof_action(eof_code)]), get_code(in, A), get_code(in, B), findall(_P, stream_property(_S, _P), Ps) ==> A = -1, B = -1, Ps = [input,mode(read),eof_action(eof_code),type(text),reposition(false),end_of_stream(past),file_name(f),position('$stream_position'(0,1,0,0)),alias(in),encoding(text)]
%? current_output(_S), stream_property(_S, alias(A)) ==> A = user_output
%? save(a), exists_file(f), delete_file(f), \+ exists_file(f) ==> true
%? prompt(Old, '> '), prompt(New, Old) ==> Old = '|: ', New = '> '
%? read(T), get_char(C) ==> T = end_of_file, C = end_of_file

%? open(_, read, _) ¦ open(f, _, _, []) ¦ open(f, write, _, [_]) ¦ close(_) ¦ close(user_output, _) ¦ set_input(_) ¦ set_output(_) ¦ set_stream_position(user_input, _) ==> raises error(instantiation_error,…
%? line_position(_, _) ¦ at_end_of_stream(_) ¦ flush_output(_) ¦ exists_file(_) ¦ read_term(_, _) ¦ prompt(_, _) ¦ char_conversion(_, a) ==> raises error(instantiation_error,…
%? open(missing, read, _) ¦ delete_file(missing) ==> raises error(existence_error(source_sink,missing),…
%? open(f(x), read, _) ==> raises error(domain_error(source_sink,f(x)),open/3)
%? open(f, change, _) ==> raises error(domain_error(io_mode,change),open/3)
%? open(f, write, s) ==> raises error(uninstantiation_error(s),open/3)
%? open(f, write, _, [type(other)]) ==> raises error(domain_error(stream_option,type(other)),open/4)
%? open(f, write, _, [alias(in)]) ==> raises error(permission_error(open,source_sink,alias(in)),open/4)
%? close(in), get_char(in, _) ==> raises error(existence_error(stream,in),get_char/2)
%? close(1.5) ==> raises error(domain_error(stream_or_alias,1.5),close/1)
%? current_input(a) ¦ current_output(a) ¦ stream_property(a, _) ==> raises error(domain_error(stream,a),…
%? stream_property(_, colour) ==> raises error(domain_error(stream_property,colour),stream_property/2)
%? get_code(user_output, _) ¦ peek_char(user_output, _) ¦ peek_code(user_output, _) ¦ read(user_output, _) ¦ read_line(user_output, _) ¦ read_line_to_codes(user_output, _) ==> raises error(permission_error(input,stream,user_output),…
%? get_byte(_) ¦ peek_byte(_) ¦ get_byte(user_input, _) ¦ peek_byte(user_input, _) ==> raises error(permission_error(input,text_stream,…
%? bytes(_S), get_char(_S, _) ==> raises error(permission_error(input,binary_stream,…
%? get_char(1) ¦ peek_char(1) ==> raises error(type_error(in_character,1),…
%? get_code(-2) ¦ peek_code(-2) ==> raises error(representation_error(in_character_code),…
%? reading('', _S), read(_S, _), read(_S, _) ==> raises error(permission_error(input,past_end_of_stream,…
%? reading(a, _S), stream_property(_S, position(_P)), set_stream_position(_S, _P) ==> raises error(permission_error(reposition,stream,…
%? read_term(user_input, _, [colour]) ==> raises error(domain_error(read_option,colour),read_term/3)
%? tell(whole), write('a. b.'), told, read_file_to_terms(whole, Ts, []), read_file_to_codes(whole, Cs, []), open(whole, read, _S), get_char(_S, _), read_stream_to_codes(_S, R), close(_S) ==> Ts = [a,b], Cs = [97,46,32,98,46], R = [46,32,98,46]
%? read_stream_to_codes(_, _) ¦ read_file_to_codes(_, _, []) ¦ read_file_to_terms(_, _, []) ==> raises error(instantiation_error,…
%? repeat, open(f, read, _), fail ==> raises error(resource_error(open_streams),open/3)

%? char_conversion(x, y), current_char_conversion(x, To), set_prolog_flag(char_conversion, on) ==> To = y
%? T = f(x, 'x', 0'x), set_prolog_flag(char_conversion, off) ==> T = f(y,x,120)
%? current_char_conversion(1, _) ==> raises error(type_error(character,1),current_char_conversion/2)
