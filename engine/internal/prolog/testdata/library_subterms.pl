%? findall(_S, sub_term(_S, f(a, g(b))), L) ==> L = [f(a,g(b)),a,g(b),b]
%? contains_term(g(_), f(g(a))), free_of_term(b, f(a)), occurrences_of_term(a, f(a, g(a)), N) ==> N = 2
%? contains_var(_X, f(_X)), sub_var(_X, _X), free_of_var(_X, f(_)), occurrences_of_var(_X, f(_X, _, _X), N) ==> N = 2
%? same_functor(f(a), T), same_functor(U, g(a, b)), \+ same_functor(f(a), f(a, b)) ==> T = f(_A), U = g(_B,_C)
%? same_functor(f(a), T, A), same_functor(U, _, g, 1) ==> T = f(_B), A = 1, U = g(_C)
%? foldsubterms([_X, _S0, _S]>>( integer(_X), _S is _S0 + _X ), f(1, [a, 2]), 0, Sum) ==> Sum = 3
%? same_functor(_, _) ==> raises error(instantiation_error,…
%? mapargs(succ, f(1, 2), T), mapargs(succ, U, f(1)) ==> T = f(2,3), U = f(0)
%? mapsubterms([a, b]>>true, f(a, [c, a]), T) ==> T = f(b,[c,b])
%? subsumes_chk(f(_), f(a)), subsumes(f(X), f(a)), \+ subsumes(a, _) ==> X = a
%? term_variables(f(_X, _Y, _X), _L, [end]), _L == [_X, _Y, end] ==> true
