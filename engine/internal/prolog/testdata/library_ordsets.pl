% Goal succeeds and leaves no choice point.
det(Goal) :- call_cleanup(Goal, Done = true), ( Done == true -> true ; throw(choice_left) ).

%? list_to_ord_set([b, a, b], S), is_ordset(S), \+ is_ordset([b, a]), \+ is_ordset([a, a]), \+ is_ordset(_), ord_empty(E) ==> S = [a,b], E = []
%? list_to_ord_set(_, _) ==> raises error(instantiation_error,…
%? ord_memberchk(b, [a, b]), \+ ord_memberchk(_, [a]), \+ ord_memberchk(c, [a, d]) ==> true
%? ord_member(a, [a]), ord_nonmember(b, [a]) ==> true
%? det(ord_add_element([a, c], b, A)), ord_insert(A, b, B), det(ord_del_element(A, a, C)), ord_del_element(C, z, D) ==> A = [a,b,c], B = [a,b,c], C = [b,c], D = [b,c]
%? ord_selectchk(b, [a, b], S), \+ ord_selectchk(c, [a, b], _) ==> S = [a]
%? det(ord_union([a, c], [b, c, d], U)), ord_union([a, c], [b, c], V, N), ord_union([[b], [a, b], []], W) ==> U = [a,b,c,d], V = [a,b,c], N = [b], W = [a,b]
%? det(ord_intersection([a, b, c], [b, d], I)), ord_intersect([a], [a], J), ord_intersection([[a, b], [b, c]], K) ==> I = [b], J = [a], K = [b]
%? ord_intersection([a, b], [b, c], I, N) ==> I = [b], N = [c]
%? det(ord_subtract([a, b, c], [b, d], S)), ord_symdiff([a, b], [b, c], D) ==> S = [a,c], D = [a,c]
%? ord_subset([a, c], [a, b, c]), \+ ord_subset([d], [a]), ord_seteq([a], [a]), ord_intersect([a, b], [b]), ord_disjoint([a], [b]), \+ ord_disjoint([a], [a]) ==> true
