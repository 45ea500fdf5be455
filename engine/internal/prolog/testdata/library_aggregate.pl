% Goal succeeds and leaves no choice point.
det(Goal) :- call_cleanup(Goal, Done = true), ( Done == true -> true ; throw(choice_left) ).

age(ann, 11).
age(bob, 7).
age(cy, 11).
%? det(aggregate_all(count, age(_, _), N)), aggregate_all(count, age(_, _), M), aggregate_all(count, fail, Z) ==> N = 3, M = 3, Z = 0
%? aggregate_all(sum(_A * 2), age(_, _A), S), aggregate_all(sum(_), fail, Z) ==> S = 58, Z = 0
%? det(aggregate_all(max(_A), age(_, _A), Max)), aggregate_all(min(_A + 1), age(_, _A), Min) ==> Max = 11, Min = 8
%? aggregate_all(max(_A, _P), age(_P, _A), Max), aggregate_all(min(_A, _P), age(_P, _A), Min) ==> Max = max(11,ann), Min = min(7,bob)
%? aggregate_all(max(_X), member(_X, [1, 2.5, 2]), Max) ==> Max = 2.5
%? aggregate_all(max(_A-_P), age(_P, _A), Max) ==> Max = 11-cy
%? aggregate_all(max(_), fail, _) ==> false
%? aggregate_all(bag(_A), age(_, _A), B), aggregate_all(set(_A), age(_, _A), S) ==> B = [11,7,11], S = [7,11]
%? aggregate_all(r(count, sum(_A), max(_A)), age(_, _A), R) ==> R = r(3,29,11)
%? aggregate_all(count-bag(_), fail, R) ==> R = 0-[]
%? aggregate_all(count, _A, age(_, _A), N) ==> N = 2
%? aggregate(count, _P^age(_P, A), N) ==> A = 7, N = 1 ; A = 11, N = 2
%? aggregate(bag(_P), age(_P, A), L) ==> A = 7, L = [bob] ; A = 11, L = [ann,cy]
%? aggregate(sum(_A), _P, age(_P, _A), S) ==> S = 29
%? aggregate(count, fail, _) ==> false
%? aggregate_all(_, true, _) ==> raises error(instantiation_error,…
%? aggregate_all(total, true, _) ==> raises error(domain_error(aggregate_template,total),…
%? aggregate_all(sum(_P), age(_P, _), _) ==> raises error(type_error(evaluable,ann/0),(is)/2)
%? length(L, 2), foreach(member(_X, [a, b]), memberchk(_X, L)) ==> L = [a,b]
%? foreach(member(_X, [1, 2]), _Y = _X) ==> false
%? foreach(fail, fail) ==> true
