% Character conversion in quotes and comments, and the order of errors about bytes.

converted(Pairs, Text, Term) :-
    forall(member(From-To, Pairs), char_conversion(From, To)), set_prolog_flag(char_conversion, on),
    catch(atom_to_term(Text, Term, _), error(Term, _), true),
    set_prolog_flag(char_conversion, off), forall(member(From-_, Pairs), char_conversion(From, From)).

%? converted([(~)-'''', x-y], 'f(~x x~, ''x~'', x)', T) ==> T = f('y y','x~',y)
%? converted([(~)-'''', x-y], '~x''', T) ==> T = x
%? converted([(#)-(*)], 'a /# note #/ + b', T) ==> T = a+b
%? converted(['＊'-(*), '。'-'.'], 'a /＊ note ＊/ / b。', T) ==> T = a/b
%? converted([(~)-''''], '~open', T) ==> T = syntax_error(…

%? put_byte(user_output, 256) ¦ put_byte(256) ¦ put_byte(nowhere, 256) ==> raises error(type_error(byte,256),…
%? get_byte(user_input, a) ¦ peek_byte(user_output, a) ¦ get_byte(a) ==> raises error(type_error(in_byte,a),…
%? put_byte(_, 256) ¦ put_byte(user_output, _) ¦ get_byte(_, a) ==> raises error(instantiation_error,…
%? put_byte(user_output, 1) ==> raises error(permission_error(output,text_stream,user_output),…
