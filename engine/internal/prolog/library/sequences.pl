% Sequences of solutions. These pick from a goal's solutions as they come, so all but order_by/2 and group_by/4 suit a
% goal that has endless ones.

%! limit(+Count, :Goal)
%! offset(+Count, :Goal)
%  Gives only the first Count solutions of Goal, or all but those.
limit(Count, Goal) :-
    (   ( Count == inf ; Count == infinite ) -> call(Goal)
    ;   '$integer'(Count), Count > 0, call_nth(Goal, N), ( N =:= Count -> ! ; true )
    ).
offset(Count, Goal) :- must_be(integer, Count), ( Count < 0 -> domain_error(not_less_than_zero, Count) ; call_nth(Goal, N), N > Count ).

%! call_nth(:Goal, ?N)
%  Goal succeeds for the Nth time.
call_nth(Goal, N) :-
    (   var(N) -> State = count(0), call(Goal), count_one(State, N)
    ;   must_be(nonneg, N), N > 0, call_nth(Goal, Count), Count =:= N -> true
    ).

count_one(State, Count) :- arg(1, State, So), Far is So+1, '$nb_setarg'(1, State, Far), Count = Far.

%! distinct(:Goal)
%! distinct(?Witness, :Goal)
%! reduced(:Goal)
%! reduced(?Witness, :Goal, +Options)
%  Leaves out a solution if Witness, or else all of Goal, is as it was in an earlier one. Options are ignored.
distinct(Goal) :- term_variables(Goal, Witness), distinct(Witness, Goal).
distinct(Witness, Goal) :-
    Table = slot([], [], []),
    call(Goal),
    copy_term_nat(Witness, Key), numbervars(Key), format(codes(Codes), '~q', [Key]),
    foldl(hash_code, Codes, 0, Hash), Index is 16384 + Hash mod 16384,
    slot_at(Index, Table, Slot), arg(1, Slot, Seen),
    \+ ( member(Earlier, Seen), variant(Earlier, Witness) ),
    '$nb_setarg'(1, Slot, [Witness|Seen]).
reduced(Goal) :- distinct(Goal).
reduced(Witness, Goal, _) :- distinct(Witness, Goal).

hash_code(Code, So, Far) :- Far is (So*131 + Code) mod 1000003.

% A table that outlives backtracking is a tree of slot(Value, Even, Odd), reached by the bits of an index from 1 up.
% It grows at its leaves, since nb_setarg/3 copies what it stores.
slot_at(1, Slot, Slot) :- !.
slot_at(Index, Table, Slot) :-
    Side is 2 + (Index /\ 1), Rest is Index >> 1,
    ( arg(Side, Table, []) -> '$nb_setarg'(Side, Table, slot([], [], [])) ; true ),
    arg(Side, Table, Branch), slot_at(Rest, Branch, Slot).

%! findnsols(+Count, ?Template, :Goal, -List)
%! findnsols(+Count, ?Template, :Goal, -List, ?Tail)
%  Like findall, but gives Count solutions at a time, and the next ones on backtracking.
findnsols(Count, Template, Goal, List) :- findnsols(Count, Template, Goal, List, []).
findnsols(Count, Template, Goal, List, Tail) :-
    must_be(nonneg, Count),
    State = count(0), Table = slot([], [], []),
    copy_term(Template-Goal, Found-Copy),
    (   Count > 0, '$choice'(Before), call(Copy), '$choice'(After),
        count_one(State, N), slot_at(N, Table, Slot), '$nb_setarg'(1, Slot, found(Found)),
        ( Before == After -> ! ; N =:= Count, '$nb_setarg'(1, State, 0) )
    ;   arg(1, State, N)
    ),
    findall(X, ( between(1, N, I), slot_at(I, Table, slot(found(X), _, _)) ), List, Tail).

%! order_by(+Orders, :Goal)
%  Gives the solutions sorted by a list of asc(Term) and desc(Term), of which the first counts most.
order_by(Orders, Goal) :-
    '$list'(Orders), ( Orders == [] -> domain_error(non_empty_list, Orders) ; true ),
    maplist(sort_order, Orders, Keys, Directions),
    term_variables(Goal, Variables), append(Keys, [Variables], Fields), Row =.. [row|Fields],
    findall(Row, Goal, Rows), sort_rows(Directions, 1, Rows, Sorted),
    length(Fields, Last), member(Next, Sorted), arg(Last, Next, Variables).

sort_order(Order, Key, Direction) :-
    must_be(nonvar, Order),
    ( Order = asc(Key) -> Direction = (@=<) ; Order = desc(Key) -> Direction = (@>=) ; domain_error(order_specifier, Order) ).

sort_rows([], _, Rows, Rows).
sort_rows([Direction|Directions], Field, Rows, Sorted) :-
    Next is Field+1, sort_rows(Directions, Next, Rows, ByLater), sort(Field, Direction, ByLater, Sorted).

%! group_by(?Key, ?Template, :Goal, -List)
%  Like bagof/3, with a List for each value of Key, whatever other variables Goal has.
group_by(Key, Template, Goal, List) :-
    findall(Key-Template, Goal, Pairs), bagof(Template, Pairs^member(Key-Template, Pairs), List).
