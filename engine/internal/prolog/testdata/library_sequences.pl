% Goal succeeds and leaves no choice point.
det(Goal) :- call_cleanup(Goal, Done = true), ( Done == true -> true ; throw(choice_left) ).

nat(0).
nat(N) :- nat(M), N is M + 1.
%? limit(2, nat(X)) ==> X = 0 ; X = 1
%? limit(0, nat(_)) ==> false
%? limit(inf, member(X, [a, b])) ==> X = a ; X = b
%? limit(2, offset(3, nat(X))) ==> X = 3 ; X = 4
%? offset(-1, true) ==> raises error(domain_error(not_less_than_zero,-1),…
%? limit(a, true) ==> raises error(type_error(integer,a),…
%? call_nth(member(X, [a, b]), N) ==> X = a, N = 1 ; X = b, N = 2
%? det(call_nth(nat(X), 3)) ==> X = 2
%? call_nth(true, -1) ==> raises error(type_error(nonneg,-1),…
%? distinct(member(X, [a, b, a, f(_), f(_), 1, 1.0])) ==> X = a ; X = b ; X = f(_A) ; X = f(_A) ; X = 1
%? distinct(K, member(K-V, [a-1, a-2, b-3])) ==> K = a, V = 1 ; K = b, V = 3
%? reduced(member(X, [a, a])), reduced(Y, member(Y, [b, b]), []) ==> X = a, Y = b
%? aggregate_all(count, distinct(_M, ( between(1, 200, _N), _M is _N mod 70 )), C) ==> C = 70
%? findnsols(2, _X, member(_X, [a, b, c]), L) ==> L = [a,b] ; L = [c]
%? findnsols(2, _X, member(_X, [a, b, c, d]), L) ==> L = [a,b] ; L = [c,d]
%? findnsols(2, _X, ( member(_X, [a, b]) ; fail ), L) ==> L = [a,b] ; L = []
%? findnsols(2, _, fail, L), findnsols(0, _, true, M) ==> L = [], M = []
%? once(findnsols(3, _X, nat(_X), L, [end])) ==> L = [0,1,2,end]
%? findnsols(a, _, true, _) ==> raises error(type_error(nonneg,a),…
%? order_by([desc(N), asc(X)], member(X-N, [b-1, c-2, a-1])) ==> N = 2, X = c ; N = 1, X = a ; N = 1, X = b
%? order_by([up(_)], true) ==> raises error(domain_error(order_specifier,up(_A)),…
%? order_by([], true) ==> raises error(domain_error(non_empty_list,[]),…
%? group_by(K, _V, member(K-_V-_, [a-1-x, b-2-y, a-3-z]), L) ==> K = a, L = [1,3] ; K = b, L = [2]
