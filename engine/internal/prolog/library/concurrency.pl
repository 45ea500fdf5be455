% Concurrency. There is one thread, so these run their goals one after another. Threads cannot be created.

%! concurrent_maplist(:Goal, ?List)
%! concurrent_maplist(:Goal, ?List1, ?List2)
%! concurrent_maplist(:Goal, ?List1, ?List2, ?List3)
%! concurrent_forall(:Condition, :Action)
%! concurrent(+Threads, +Goals, +Options)
%  Like maplist/2,3,4, forall/2 and a conjunction of Goals, taking only the first solution of each goal.
concurrent_maplist(Goal, Xs) :- maplist(first_call(Goal), Xs).
concurrent_maplist(Goal, Xs, Ys) :- maplist(first_call(Goal), Xs, Ys).
concurrent_maplist(Goal, Xs, Ys, Zs) :- maplist(first_call(Goal), Xs, Ys, Zs).
concurrent_forall(Condition, Action) :- forall(Condition, Action).
concurrent(Threads, Goals, _) :- must_be(positive_integer, Threads), '$list'(Goals), maplist(once, Goals).

first_call(Goal, X) :- call(Goal, X), !.
first_call(Goal, X, Y) :- call(Goal, X, Y), !.
first_call(Goal, X, Y, Z) :- call(Goal, X, Y, Z), !.

%! with_mutex(+Mutex, :Goal)
%! mutex_create(?Mutex)
%! mutex_lock(+Mutex)
%! mutex_unlock(+Mutex)
%! mutex_destroy(+Mutex)
%  with_mutex/2 runs Goal once. A lock is always free.
with_mutex(Mutex, Goal) :- mutex_lock(Mutex), once(Goal).
mutex_create(Mutex) :- ( var(Mutex) -> gensym('$mutex', Mutex) ; true ).
mutex_lock(Mutex) :- must_be(nonvar, Mutex).
mutex_unlock(Mutex) :- must_be(nonvar, Mutex).
mutex_destroy(Mutex) :- must_be(nonvar, Mutex).

%! thread_local(+Indicators)
%! thread_self(?Thread)
%  The same as dynamic/1; and Thread is main.
thread_local(Indicators) :- dynamic(Indicators).
thread_self(main).
