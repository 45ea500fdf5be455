% Tabling. A tabled predicate remembers the answers to each goal, up to the names of its variables, and gives each answer
% once. So it can recurse on the left, or round a cycle, and still end.

%! table(+Predicates) directive
%  Tables predicates, each given as Name/Arity, or as a head such as path(_, _, min). There, "_" marks an argument that
%  tells answers apart. Of the values of any other, only one is kept: the min or max in the standard order, the first or
%  last, what lattice(Name/3) makes of the old and the new, or the new unless po(Name/2) holds of the old and the new.
%  The tables of "Predicates as incremental" follow changes to the predicates that are "dynamic Predicates as incremental".

%! abolish_all_tables
%  Forgets the tables. Only incremental ones follow changes to the clause database, so for the others call this after one.

%! abolish_table_subgoals(+Goal)
%  Forgets the tables of Goal, and with them all the others.
abolish_table_subgoals(Goal) :- must_be(callable, Goal), abolish_all_tables.

%! tnot(:Goal)
%  The tabled Goal has no answer. It is an error if Goal depends on the goal that negates it: PrefLog is for such programs.
tnot(Goal) :-
    (   \+ '$is_tabled'(Goal)
    ->  functor(Goal, Name, Arity), throw(error(permission_error(tnot, non_tabled_procedure, Name/Arity), tnot/1))
    ;   '$plain'(Goal) -> \+ settled_answer(Goal)
    ;   copy_term_nat(Goal, Plain), \+ ( settled_answer(Plain), Goal )
    ).

settled_answer(Goal) :-
    copy_term(Goal, Asked),
    ( call(Asked) -> Found = true ; Found = false ),
    ( '$chose_complete' -> Found == true ; throw(error(permission_error(tnot, incomplete_table, Goal), tnot/1)) ).

'$tabled'(Goal, Modes) :- '$plain'(Goal), !, tabled(Modes, Goal).
'$tabled'(Goal, Modes) :- copy_term_nat(Goal, Plain), tabled(Modes, Plain), Goal = Plain.

tabled([], Goal) :- !,
    '$open_table'(Goal, Goal, Key, Fresh),
    ( Fresh == true -> fill_table(Goal, Key, [], []) ; true ),
    table_answer(Key, []).
tabled(Head, Goal) :-
    Goal =.. [Name|Arguments], Head =.. [_|Modes],
    split_modes(Modes, Arguments, Opened, Indexed, Merges, Values, Wanted),
    Open =.. [Name|Opened], Value =.. [v|Values], Asked =.. [v|Wanted],
    '$open_table'(Open, Indexed, Key, Fresh),
    ( Fresh == true -> fill_table(Open, Key, Merges, Value) ; true ),
    table_answer(Key, Asked).

table_answer(Key, Value) :- '$read_table'(Key, Value, Batch), Batch = [K, V|Rest], batch_answer(Rest, K, V, Key, Value).

batch_answer(_, Key, Value, Key, Value).
batch_answer([K, V|Rest], _, _, Key, Value) :- batch_answer(Rest, K, V, Key, Value).

% The machine counts on there being one choice point between the start of a filling, or of a consumer, and its goals.
fill_table(Goal, Key, Merges, Value) :-
    \+ produce_answers(Goal, Key, Merges, Value),
    resume_consumers,
    ( '$another_round' -> fill_table(Goal, Key, Merges, Value) ; true ).

produce_answers(Goal, Key, Merges, Value) :-
    '$clauses'(Goal), ( Merges == [] -> '$put_answer'(Key, []) ; merge_answer(Key, Merges, Value) ), fail.

resume_consumers :- ( \+ resume_consumer -> true ; resume_consumers ).

resume_consumer :-
    '$next_consumer'(Key, Value, State, Batch), Batch = [K, V|Rest],
    \+ ( batch_answer(Rest, K, V, Key, Value), '$continue'(State) ).

split_modes([], [], [], [], [], [], []).
split_modes([Mode|Modes], [Argument|Arguments], [Open|Opened], Indexed0, Merges0, Values0, Wanted0) :-
    (   ( var(Mode) ; Mode == index ; Mode == (+) )
    ->  Open = Argument, Indexed0 = [Open|Indexed], Merges0 = Merges, Values0 = Values, Wanted0 = Wanted
    ;   Indexed0 = Indexed, Merges0 = [Mode|Merges], Values0 = [Open|Values], Wanted0 = [Argument|Wanted]
    ),
    split_modes(Modes, Arguments, Opened, Indexed, Merges, Values, Wanted).

% Each round offers its answers again. Where a tie could go either way, only the first offer counts, or it would never end.
merge_answer(Key, Merges, Value) :-
    ( steady_modes(Merges) -> true ; '$first_offer'(Key-Value) ),
    functor(Value, v, Count), functor(Old, v, Count),
    (   '$find_answer'(Key, Old)
    ->  functor(Best, v, Count), merge_values(Merges, 1, Old, Value, Best), Best \== Old
    ;   Best = Value
    ),
    '$put_answer'(Key, Best), !.

steady_modes([]).
steady_modes([Mode|Modes]) :- atom(Mode), Mode \== last, steady_modes(Modes).

merge_values([], _, _, _, _).
merge_values([Mode|Modes], I, Olds, News, Bests) :-
    arg(I, Olds, Old), arg(I, News, New), arg(I, Bests, Best),
    merge_value(Mode, Old, New, Best),
    Next is I+1, merge_values(Modes, Next, Olds, News, Bests).

merge_value(min, Old, New, Best) :- ( precedes(New, Old) -> Best = New ; Best = Old ).
merge_value(max, Old, New, Best) :- ( precedes(Old, New) -> Best = New ; Best = Old ).
merge_value(first, Old, _, Old).
merge_value(-, Old, _, Old).
merge_value(last, _, New, New).
merge_value(lattice(Join), Old, New, Best) :- merger_name(Join, Name), call(Name, Old, New, Best).
merge_value(po(Order), Old, New, Best) :- merger_name(Order, Name), ( call(Name, Old, New) -> Best = Old ; Best = New ).

% ISO's order has every float before every integer, which is not what a least cost means.
precedes(A, B) :- ( number(A), number(B) -> A < B ; A @< B ).

merger_name(Merger, Name) :-
    (   Merger = Module:Inner -> Name = Module:Plain, merger_name(Inner, Plain)
    ;   Merger = Name/_ -> true
    ;   functor(Merger, Name, _)
    ).
