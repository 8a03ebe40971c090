(* The paper's own split on step densities, with ties to the first crumb. It is what `--split literal` runs. *)

From mathcomp Require Import all_ssreflect all_algebra.
From Equicut Require Import Definitions.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Literal.
Variable R : realFieldType.
Implicit Types (f : steps R) (I : interval R) (X : seq (interval R)).

Definition in_order X := sort (fun I J : interval R => I.1 <= J.1) X.
Definition prepend I X :=
  if I.1 == I.2 then X else if X is J :: rest then if I.2 == J.1 then (I.1, J.2) :: rest else I :: X else [:: I].
(* The same piece, in as few intervals as possible. *)
Definition merged X := foldr prepend [::] (in_order X).

(* The parts of an interval on which f is flat. *)
Fixpoint flat_parts f I : seq (interval R) :=
  if f is (_, b) :: rest then (Num.min I.1 b, Num.min I.2 b) :: flat_parts rest (Num.max I.1 b, Num.max I.2 b)
  else [:: I].
Definition point I (k r : nat) : R := I.1 + r%:R / k%:R * (I.2 - I.1).

(* Each flat part is cut into k equal intervals, and crumb r gets interval r of each. *)
Definition cut_evenly X (k r : nat) := [seq (point I k r, point I k r.+1) | I <- X].
Definition refined f X := [seq I <- flatten (map (flat_parts f) X) | I.1 != I.2].

Definition literal (cake : interval R) : setting R := {|
  value f := step_value (R := R) f;
  length := [:: (1, cake.2)];
  whole := [:: cake];
  unite := flatten;
  split f X := cut_evenly (refined f (refined [:: (1, cake.2)] (merged X)));
  pick values r := (r == find (is_best values) values)%:R;
  gather k part crumb := flatten [seq crumb r | r <- iota 0 k & part r == 1] |}.

End Literal.
