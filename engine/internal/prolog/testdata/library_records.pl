:- use_module(library(record)).
:- record point(x:integer=0, y:integer=0, label), line(from:point, marks:list(atom)=[]).
:- record arrow(shaft:line).

%? default_point(P), point_x(P, X), point_label(P, a) ==> P = point(0,0,a), X = 0
%? make_point([y(2), label(b), y(3)], P) ==> P = point(0,3,b)
%? make_point([z(1), label(b)], P, Rest) ==> P = point(0,0,b), Rest = [z(1)]
%? make_point([z(1)], _) ¦ set_point_field(z(1), point(1, 2, a), _) ==> false
%? set_x_of_point(5, point(1, 2, a), P), set_point_fields([y(6)], P, Q) ==> P = point(5,2,a), Q = point(5,6,a)
%? P = point(1, 2, a), ( set_x_of_point(5, P), nb_set_y_of_point(6, P), fail ; set_label_of_point(b, P) ) ==> P = point(1,6,b)
%? point_data(Name, point(1, 2, a), V) ==> Name = x, V = 1 ; Name = y, V = 2 ; Name = label, V = a
%? is_point(point(1, 2, _)), is_arrow(arrow(line(point(1, 2, a), [b]))) ==> true
%? is_point(_) ¦ is_point(point(1, a, a)) ¦ is_point(point(1, _, a)) ¦ is_line(line(a, [])) ==> false
%? make_point([x(a)], _) ¦ set_y_of_point(a, point(1, 2, b)) ==> raises error(type_error(integer,a),…
%? make_line([from(a)], _) ==> raises error(type_error(point,a),…
%? record_clauses(box(size=1), [First|_]) ==> First = default_box(box(1))
%? record_clauses(box, _) ==> raises error(type_error(compound,box),…
%? record_clauses(box(1), _) ==> raises error(type_error(atom,1),…
