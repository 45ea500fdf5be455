total(List, Sum) :- ( foreach(X, List), fromto(0, In, Out, Sum) do Out is In+X ).
scaled(K, List, Scaled) :- ( foreach(X, List), foreach(Y, Scaled), param(K) do Y is K*X ).
triangle(N) :- ( for(I, 1, N) do ( for(J, 1, I), param(I) do write(I/J) ), nl ).
% The loop's X is not the clause's, wherever the loop stands.
apart(X, List) :- once(( foreach(X, List) do write(X) )).
doubled(List) --> ( foreach(X, List) do [X, X] ), [end].

%? total([1, 2, 3], S), total([], Zero), scaled(2, [1, 2], L) ==> S = 6, Zero = 0, L = [2,4]
%? triangle(2) ==> «1/1⏎2/12/2⏎» ; true
%? apart(a, [1, 2]) ==> «12» ; true
%? phrase(doubled([a, b]), L) ==> L = [a,a,b,b,end]
%? ( for(I, 5, 1, -2), foreach(I, L) do true ), ( for(_, 1, 0) do fail ) ==> L = [5,3,1]
%? ( foreacharg(X, f(a, b), I), foreach(I-X, L), count(_, 1, N) do true ) ==> L = [1-a,2-b], N = 2
%? ( foreach(X, [1, 2]), foreach(Y, L) do member(Y, [X, other]) ) ==> L = [1,2] ; L = [1,other] ; L = [other,2] ; L = [other,other]
%? ( foreach(_, [a]), for(_, 1, 2) do true ) ==> false
%? ( foreach(X, [1, 2]), param(Shared) do Shared = X ) ==> false
%? ( _ do true ) ¦ ( for(_, 1, _) do true ) ==> raises error(instantiation_error,…
%? ( while(true) do true ) ==> raises error(domain_error(iterator,while(true)),(do)/2)
