(* The theorems, for every number of agents. Definitions.v says what their words mean, and Examples.v shows that
   their hypotheses can be met. Lemmas and theorems are numbered as in docs/paper.md. *)

From mathcomp Require Export all_ssreflect all_algebra.
From Equicut Require Export Rationals Checker Literal Definitions.
From Equicut Require Import Accommodation Intervals Symmetric RoundRobin RoundRobinIncentives.
Local Open Scope ring_scope.

Section Theorems.
Variable R : realFieldType.

(** * Cake *)

(* Lemma 9. After round t, the lots make up the cake by every density, and each is worth 1/t to its holder. *)
Theorem ia_proportional (S : setting R) (reports : seq (density S)) (t i : nat) :
  lawful S -> (i < t <= size reports)%N ->
  let lot_of := lot (take t reports) in let f := nth (length S) reports i in
  (forall g, \sum_(j < t) value g (lot_of j) = value g (whole S)) /\ value f (whole S) / t%:R <= value f (lot_of i).
Proof. by move=> laws; apply: proportional_after_each_round. Qed.

(* Lemma 7. In round t + 1, a cutter expects to keep t / (t + 1) of her piece, by any density h. *)
Theorem expectation_identity (S : setting R) (reports : seq (density S)) D (i : nat) (h : density S) :
  lawful S -> is_prior D -> neutral_after reports D -> (i < size reports)%N ->
  let t := size reports in
  mean D (fun g => value h (lot (rcons reports g) i)) = t%:R / t.+1%:R * value h (lot reports i).
Proof. by move=> laws; apply: round_identity. Qed.

(* Lemma 8. With Lemma 9 it is Theorem 8. Only the later agents' priors need be neutral,
   but they must be so both after the truth and after the lie. *)
Theorem ia_bic (S : setting R) (earlier later : seq (prior R (density S))) (f lie : density S) :
  lawful S -> all (@is_prior R _) (earlier ++ later) ->
  (forall before, possible earlier before -> neutral (rcons before f) later && neutral (rcons before lie) later) ->
  ia_utility earlier later f lie <= ia_utility earlier later f f.
Proof. by move=> laws; apply: truth_is_best. Qed.

(* The paper's split of step densities, in Literal.v, is a SplitEqual. So is ours, for any rings that meet its conditions. *)
Theorem literal_split_lawful (cake : interval R) : lawful (literal cake).
Proof. exact: literal_lawful. Qed.
Theorem symmetric_split_lawful (m : nat) plan : lawful (symmetric (R := R) m plan).
Proof. exact: symmetric_lawful. Qed.

(* Exchangeable priors are neutral for our split, whatever has been reported. *)
Theorem symmetric_split_neutral (m : nat) plan (reports : seq (seq R)) (later : seq (prior R (seq R))) :
  (forall D, D \in later -> is_prior D /\ exchangeable m D) -> neutral (S := symmetric m plan) reports later.
Proof. exact: exchangeable_neutral. Qed.
Theorem symmetric_ia_bic (m : nat) plan (earlier later : seq (prior R (seq R))) (f lie : seq R) :
  all (@is_prior R _) (earlier ++ later) -> (forall D, D \in later -> exchangeable m D) ->
  ia_utility (S := symmetric m plan) earlier later f lie <= ia_utility (S := symmetric m plan) earlier later f f.
Proof. exact: exchangeable_truth_is_best. Qed.

(** * Goods. The three together are Theorem 4. *)

Theorem rr_pass_ef1 (m : nat) (reports : seq (seq R)) (i j : nat) :
  let v := nth [::] reports i in let bundle_of := bundle m (rr_pass m reports) in
  all (>= 0) v -> (i < size reports)%N -> (j < size reports)%N ->
  worth v (bundle_of j) <= worth v (bundle_of i) \/
  exists2 g, g \in bundle_of j & worth v (bundle_of j) - v`_g <= worth v (bundle_of i).
Proof. by move=> v bundle_of positive; apply: envy_up_to_one. Qed.

(* If another allocation gives nobody fewer of her l best wishes, for any l, then it gives nobody more. *)
Theorem rr_pass_sd_plus_efficient (m : nat) (reports : seq (seq R)) (other : nat -> nat) :
  let count owner i l := top_count m (nth [::] reports i) owner i l in
  (forall i l, count (rr_pass m reports) i l <= count other i l)%N ->
  forall i l, count other i l = count (rr_pass m reports) i l.
Proof. exact: no_improvement. Qed.

Theorem rr_pass_bic (m : nat) (earlier later : seq (prior R (seq R))) (v lie : seq R) :
  all (neutral_on_goods m) (earlier ++ later) -> all (>= 0) v ->
  rr_utility m earlier later v lie <= rr_utility m earlier later v v.
Proof. exact: truth_is_best_for_goods. Qed.

(** * Certificates. Nobody need read [check]. *)

Theorem check_sound (cake : interval R) (agents : seq (agent R)) (claims_no_envy : bool) :
  check cake agents claims_no_envy ->
  is_partition cake agents /\ proportional cake agents /\ (claims_no_envy -> envy_free agents).
Proof. exact: check_accepts_only. Qed.

End Theorems.
