% Records. A record is a compound term whose arguments are reached by name.

%! record(+Records) directive
%  Defines the predicates of a record such as point(x:integer=0, y), where a field may have a type and a default. The type
%  is another record, or one of must_be/2. They are point_x(Point, X), point_data(Name, Point, Value), default_point(Point),
%  is_point(Term), make_point(Fields, Point), set_x_of_point(X, Old, New), set_point_field(Field, Old, New) and
%  set_point_fields(Fields, Old, New), where a field is written x(1). make_point and set_point_fields take a further
%  argument for the fields that a point lacks. set_x_of_point/2 and nb_set_x_of_point/2 change a point in place.

%! record_clauses(+Records, -Clauses)
%  Clauses are what the directive record/1 adds for Records.
record_clauses(Records, Clauses) :-
    ( acyclic_term(Records) -> true ; type_error(acyclic_term, Records) ),
    records(Records, [], Found, []), Clauses = Found.

% Earlier has the names of the records of this directive that are not yet in the program.
records(Records, Earlier) -->
    (   { nonvar(Records), Records = (First, Rest) }
    ->  one_record(First, Earlier, Name), records(Rest, [Name|Earlier])
    ;   one_record(Records, Earlier, _)
    ).

one_record(Record, Earlier, Name) -->
    { must_be(compound, Record), Record =.. [Name|Specs], length(Specs, Size), record_fields(Specs, 1, Earlier, Fields) },
    whole_record(Name, Fields), record_lists(Name),
    each_field(Fields, Name/Size, access), each_field(Fields, Name/Size, data), each_field(Fields, Name/Size, by_name).

% A field is field(Name, Position, Default, Type), where Type is any, record(Name) or plain(Type).
record_fields([], _, _, []).
record_fields([Spec|Specs], I, Earlier, [field(Name, I, Default, Type)|Fields]) :-
    ( nonvar(Spec), Spec = (Typed = Default) -> true ; Typed = Spec ),
    ( nonvar(Typed), Typed = Name:Written -> field_type(Written, Earlier, Type) ; Name = Typed, Type = any ),
    must_be(atom, Name), Next is I+1, record_fields(Specs, Next, Earlier, Fields).

field_type(Written, Earlier, Type) :-
    must_be(callable, Written),
    (   ( Written == any ; Written = record(_) ) -> Type = Written
    ;   atom(Written), record_goal([default_, Written], [_], Default), ( memberchk(Written, Earlier) ; '$predicate'(Default, _, _) )
    ->  Type = record(Written)
    ;   Type = plain(Written)
    ).

record_goal(Parts, Arguments, Goal) :- atomic_list_concat(Parts, Name), Goal =.. [Name|Arguments].

field_test(any, _, true).
field_test(plain(Type), Value, is_of_type(Type, Value)).
field_test(record(Name), Value, Test) :- record_goal([is_, Name], [Value], Test).

field_check(any, _, true).
field_check(plain(Type), Value, must_be(Type, Value)).
field_check(record(Name), Value, (Test -> true ; type_error(Name, Value))) :- field_test(record(Name), Value, Test).

whole_record(Name, Fields) -->
    { field_columns(Fields, Defaults, Values, Tests), Default =.. [Name|Defaults], Record =.. [Name|Values],
      record_goal([default_, Name], [Default], Fact), record_goal([is_, Name], [Term], Is) },
    [Fact, (Is :- nonvar(Term), Term = Record, Tests)].

field_columns([], [], [], true).
field_columns([field(_, _, Default, Type)|Fields], [Default|Defaults], [Value|Values], (Test, Tests)) :-
    field_test(Type, Value, Test), field_columns(Fields, Defaults, Values, Tests).

record_lists(Name) -->
    { record_goal([default_, Name], [Old], Default),
      record_goal([make_, Name], [Fields, New], Make), record_goal([make_, Name], [Fields, New, Rest], MakeSome),
      Set = [set_, Name, '_fields'],
      record_goal(Set, [Fields, Old, New], SetAll), record_goal(Set, [Fields, Old, New, Rest], SetSome),
      record_goal(Set, [[], Old, Old, []], SetNone), record_goal(Set, [[Field|Fields], First, New, Others], SetMore),
      record_goal([set_, Name, '_field'], [Field, First, Old], SetOne) },
    [ (Make :- Default, SetAll), (MakeSome :- Default, SetSome), (SetAll :- SetSome, Rest = []), SetNone,
      (SetMore :- ( SetOne -> Others = Rest ; Old = First, Others = [Field|Rest] ), SetSome) ].

% The clauses of one predicate must be together, so the fields are gone through once for each kind.
each_field([], _, _) --> [].
each_field([Field|Fields], Record, Kind) --> field_clauses(Kind, Field, Record), each_field(Fields, Record, Kind).

field_clauses(access, field(Field, I, _, Type), Name/Size) -->
    { functor(Old, Name, Size), Old =.. [_|Olds], nth1(I, Olds, Held, Others), nth1(I, News, Value, Others), New =.. [Name|News],
      field_check(Type, Value, Check), Set = [set_, Field, '_of_', Name],
      record_goal([Name, '_', Field], [Old, Held], Get), record_goal(Set, [Value, Old, New], Copy),
      record_goal(Set, [Value, Record], Change), record_goal([nb_|Set], [Value, Record], Keep) },
    [Get, (Copy :- Check), (Change :- Check, setarg(I, Record, Value)), (Keep :- Check, nb_setarg(I, Record, Value))].
field_clauses(data, field(Field, I, _, _), Name/Size) -->
    { functor(Record, Name, Size), arg(I, Record, Value), record_goal([Name, '_data'], [Field, Record, Value], Fact) },
    [Fact].
field_clauses(by_name, field(Field, _, _, _), Name/_) -->
    { Given =.. [Field, Value], record_goal([set_, Name, '_field'], [Given, Old, New], Head),
      record_goal([set_, Field, '_of_', Name], [Value, Old, New], Set) },
    [(Head :- Set)].
