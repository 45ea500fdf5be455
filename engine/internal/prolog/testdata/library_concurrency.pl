:- thread_local seen/1.

either(X, X).
either(_, other).

%? seen(_) ==> false
%? concurrent_maplist(atom, [a]), concurrent_maplist(either, [1, 2], A), concurrent_maplist(plus, [1], [2], B) ==> A = [1,2], B = [3]
%? concurrent_forall(member(_X, [1, 2]), _X > 0), concurrent(2, [either(1, A), B = 2], []) ==> A = 1, B = 2
%? mutex_create(_M), mutex_lock(_M), with_mutex(_M, either(1, X)), mutex_unlock(_M), mutex_destroy(_M), thread_self(T) ==> X = 1, T = main
%? call_with_time_limit(100, either(1, X)) ==> X = 1
%? call_with_time_limit(100, fail) ==> false
%? call_with_time_limit(0, write(never)) ¦ call_with_time_limit(0.001, sleep(0.01)) ==> raises time_limit_exceeded
