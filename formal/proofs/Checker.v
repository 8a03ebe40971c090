(* The checker of certificates, and its soundness. *)

From mathcomp Require Import all_ssreflect all_algebra.
From Equicut Require Import Definitions Literal.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Checker.
Variable R : realFieldType.
Implicit Types (cake : interval R) (X : seq (interval R)) (agents : seq (agent R)).

(* Each interval begins where the one before it ends. *)
Fixpoint tiles (from to : R) X : bool :=
  if X is J :: rest then [&& J.1 == from, J.1 <= J.2 & tiles J.2 to rest] else from == to.

Lemma tiles_cover from to X : tiles from to X ->
  [/\ from <= to, all (fun J => J.1 <= J.2) X & forall x, count (fun J => J.1 <= x < J.2) X = (from <= x < to) :> nat].
Proof.
elim: X from => [|J X IH] from /=; first by move/eqP->; split=> // x; case: leP.
case/and3P=> /eqP<- forward /IH[rest -> cover]; rewrite forward (le_trans forward rest); split=> // x.
rewrite cover; case: (leP J.2 x) => [past|before]; first by rewrite (le_trans forward past).
by rewrite (lt_le_trans before rest) addn0.
Qed.

(* The steps run from left to right over the whole cake, and none is negative. *)
Definition is_well_stated cake (a : agent R) : bool :=
  [&& 0 < weight a, all (>= 0) (unzip1 (values a)), path <%R cake.1 (unzip2 (values a)) & last cake.1 (unzip2 (values a)) == cake.2].

Definition check cake agents (claims_no_envy : bool) : bool :=
  [&& all (is_well_stated cake) agents, tiles cake.1 cake.2 (in_order (flatten (map (@share R) agents))),
      proportional cake agents & if claims_no_envy then envy_free agents else true].

Lemma check_accepts_only cake agents claim : check cake agents claim ->
  is_partition cake agents /\ proportional cake agents /\ (claim -> envy_free agents).
Proof.
case/and4P=> _ /tiles_cover[_ forward cover] fair no_envy; split; last by split=> // claimed; rewrite claimed in no_envy.
by split=> [|x]; [rewrite all_sort in forward | rewrite -cover; apply/permP; rewrite perm_sym perm_sort].
Qed.

End Checker.
