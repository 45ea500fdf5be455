natural(0).
natural(s(N)) :- natural(N).

left(X) :- left(X).
left(found).

first(X) :- ( X = 1 ; X = 2 ), !.
first(3).

%? call_with_depth_limit(true, 1, R) ==> R = 1
%? findall(N-R, call_with_depth_limit(natural(N), 2, R), L) ==> L = [0-1,s(0)-2,_A-depth_limit_exceeded]
%? once(call_with_depth_limit(left(X), 5, _)) ==> X = found
%? findall(X, call_with_depth_limit((first(X) ; X = 4), 9, _), L) ==> L = [1,4]
%? findall(X, call_with_depth_limit((( member(X, [a, b]) *-> \+ natural(X) ; X = c ), ( m:natural(0) -> call(!) )), 9, _), L) ==> L = [a,b]
%? call_with_depth_limit(natural(a), 9, _) ==> false
%? call_with_depth_limit(_, 1, _) ¦ call_with_depth_limit(true, _, _) ==> raises error(instantiation_error,…
