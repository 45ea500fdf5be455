:- dynamic(item/1).
fixed(1).

%? assertz(item(a), _), assert(item(b), _), assertz(item(a), _Last), asserta(item(_), _), erase(_Last), findall(_X, item(_X), [_, A, B]) ==> A = a, B = b
%? assertz((rule(_X) :- item(_X)), _Ref), clause(rule(a), Body, _Ref) ==> Body = item(a)
%? clause(rule(_), _, _Ref), erase(_Ref), \+ clause(_, _, _Ref), \+ rule(_) ==> true
%? assertz(item(c), _Ref), retract(item(c)), retract(item(c)), assertz(item(d)), erase(_Ref) ==> raises error(existence_error(db_reference,…
%? clause(fixed(_), _, _Ref), erase(_Ref) ==> raises error(permission_error(modify,static_procedure,fixed/1),erase/1)
%? assertz(item(a), x) ¦ asserta(item(a), x) ¦ assert(item(a), x) ==> raises error(uninstantiation_error(x),…
%? clause(_, _, _) ==> raises error(instantiation_error,clause/3)
%? clause(_, _, x) ==> raises error(type_error(db_reference,x),clause/3)
