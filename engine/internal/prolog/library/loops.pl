% Logical loops.

%! do(+Iterators, :Body)
%  Runs Body once for each step of the iterators, which go in step and must end together. The variables of Body are new
%  in each iteration, except those in a param. The iterators are foreach(X, List), foreacharg(X, Term),
%  foreacharg(X, Term, I), for(I, Low, High), for(I, Low, High, Step), count(I, Low, High), which can also find High,
%  fromto(First, In, Out, Last) and param(Term). In a grammar rule, Body is a grammar body. The SWI dialect has no
%  operator for it.
do(Iterators, Body) :-
    loop_start(Iterators, States, [], Locals, [], Parameters, []),
    term_variables(Parameters, Variables),
    append(Parameters, Variables, Shared),
    '$abstract'(Locals-Body, Shared, Template, Holes, Values),
    iterate(States, Holes-Template, Values).

iterate(States, Template, Values) :-
    (   loop_over(States)
    ->  true
    ;   copy_term(Template, Values-(Locals-Body)),
        loop_step(States, Locals, Next),
        call(Body),
        iterate(Next, Template, Values)
    ).

loop_start(Iterator, States0, States, Locals0, Locals, Parameters0, Parameters) :-
    (   var(Iterator) -> throw(error(instantiation_error, (do)/2))
    ;   Iterator = (First, Second)
    ->  loop_start(First, States0, States1, Locals0, Locals1, Parameters0, Parameters1),
        loop_start(Second, States1, States, Locals1, Locals, Parameters1, Parameters)
    ;   Iterator =.. [param|Terms]
    ->  States0 = States, Locals0 = Locals, append(Terms, Parameters, Parameters0)
    ;   first_state(Iterator, State, Local)
    ->  States0 = [State|States], Locals0 = [Local|Locals], Parameters0 = Parameters
    ;   throw(error(domain_error(iterator, Iterator), (do)/2))
    ).

first_state(foreach(X, List), elements(List), X).
first_state(foreacharg(X, Term), State, X-I) :- first_state(foreacharg(X, Term, I), State, X-I).
first_state(foreacharg(X, Term, I), arguments(Term, 0, Arity), X-I) :- functor(Term, _, Arity).
first_state(fromto(First, In, Out, Last), thread(First, Last), In-Out).
first_state(for(I, Low, High), State, I) :- first_state(for(I, Low, High, 1), State, I).
first_state(for(I, Low, High, By), range(Start, Count, Step), I) :-
    Start is Low, Step is By, Count is max(0, (High-Start) div Step + 1).
first_state(count(I, Low, High), counter(Before, Last), I) :- Before is Low-1, ( var(High) -> Last = High ; Last is High ).

loop_over([]).
loop_over([State|States]) :- last_state(State), loop_over(States).

last_state(elements([])).
last_state(arguments(_, Arity, Arity)).
last_state(thread(Last, Last)).
last_state(range(_, 0, _)).
last_state(counter(Last, Last)).

loop_step([], [], []).
loop_step([State|States], [Local|Locals], [Next|Nexts]) :- next_state(State, Local, Next), loop_step(States, Locals, Nexts).

next_state(elements([X|Rest]), X, elements(Rest)).
next_state(arguments(Term, Before, Arity), X-I, arguments(Term, I, Arity)) :- I is Before+1, arg(I, Term, X).
next_state(thread(In, Last), In-Out, thread(Out, Last)).
next_state(range(I, Count, Step), I, range(Next, Left, Step)) :- Count > 0, Next is I+Step, Left is Count-1.
next_state(counter(Before, Last), I, counter(I, Last)) :- I is Before+1, ( var(Last) -> true ; I =< Last ).
