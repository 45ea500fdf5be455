reread(Term, Read) :- with_output_to(atom(Text), write_term(Term, [cycles(true)])), term_to_atom(Read, Text).

%? _X = f(_X, _Y), _Y = [a|_Y], reread(g(_X, 1.5), R) ==> R = @(g(_A,1.5),[_A=f(_A,_B),_B=[a|_B]])
%? _X = f(_X), reread(_X, R) ==> R = @(_A,[_A=f(_A)])
%? _X = g(a), write_term(f(_X, _X), [cycles(true)]) ==> «f(g(a),g(a))» ; true
