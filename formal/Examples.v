(* Every hypothesis of Main.v has an instance, and the conclusions can fail without them.
   The instances of [lawful] are in Main.v itself. *)

From Equicut Require Import Priors Symmetric Main.
Local Open Scope ring_scope.

Definition numbers (s : seq nat) : seq rationals := [seq n%:R | n <- s].

(** * The literal split *)

Definition unit_cake : interval rationals := (0, 1).
Definition quarters (heights : seq nat) : density (literal unit_cake) := zip (numbers heights) [:: q 1 4; q 1 2; q 3 4; 1].
Definition uniform : density (literal unit_cake) := [:: (1, 1)].
Definition truth : density (literal unit_cake) := [:: (1, q 1 2); (q 3 1, 1)].
Definition lie : density (literal unit_cake) := [:: (q 3 1, q 1 2); (1, 1)].
Definition one_end := [:: (q 1 2, quarters [:: 1; 0; 0; 0]%N); (q 1 2, quarters [:: 0; 0; 0; 1]%N)].

Theorem a_neutral_prior : [&& is_prior one_end, neutral [:: truth] [:: one_end] & neutral [:: lie] [:: one_end]].
Proof. by vm_compute. Qed.

Theorem that_lie_does_not_pay : ia_utility [::] [:: one_end] truth lie <= ia_utility [::] [:: one_end] truth truth.
Proof. by apply: ia_bic; [apply: literal_split_lawful | vm_compute | case=> // _; vm_compute]. Qed.

(* The prior must be neutral after the lie too. *)
Theorem another_lie_pays :
  let finer : density (literal unit_cake) := [:: (1, q 1 4); (q 2 1, q 3 4); (1, 1)] in
  ~~ neutral [:: finer] [:: one_end] && (ia_utility [::] [:: one_end] truth truth < ia_utility [::] [:: one_end] truth finer).
Proof. by vm_compute. Qed.

(** * The symmetric split *)

Definition cutter := numbers [:: 3; 1; 2; 0]%N.
Definition two_rings : seq (seq nat * seq rationals) :=
  [:: ([:: 0; 1]%N, [:: q 1 2; - q 1 2]); ([:: 2; 3]%N, [:: - q 1 2; q 1 2])].
Definition any_order := shuffled rationals (numbers [:: 5; 2; 2; 0]%N).
Definition on_two_rings := symmetric 4 (fun _ _ _ => two_rings).

Theorem rings_that_meet_the_conditions : ring_conditions 4 two_rings cutter (nseq 4 1) 2.
Proof. by vm_compute. Qed.

Theorem an_exchangeable_prior : is_prior any_order /\ exchangeable 4 any_order.
Proof. by split; [apply: shuffled_prior | apply: shuffled_exchangeable]. Qed.

Theorem a_lie_costs_a_newcomer :
  let utility := ia_utility (S := on_two_rings) [:: sure rationals cutter] [:: any_order] (numbers [:: 1; 0; 0; 0]%N) in
  utility (numbers [:: 0; 1; 0; 0]%N) < utility (numbers [:: 1; 0; 0; 0]%N).
Proof. by vm_compute. Qed.

Theorem the_literal_split_is_not_neutral_for_it :
  ~~ neutral [:: uniform] [:: [seq (entry.1, quarters entry.2) | entry <- shuffled rationals [:: 1; 1; 0; 0]%N]].
Proof. by vm_compute. Qed.

(** * Goods *)

Definition any_ranking := shuffled rationals (numbers [:: 3; 2; 1]%N).

Theorem a_neutral_prior_on_goods : is_prior any_ranking && neutral_on_goods 3 any_ranking.
Proof. by vm_compute. Qed.

Theorem a_lie_pays_against_a_known_rival :
  let utility := rr_utility 4 [::] [:: sure rationals (numbers [:: 1; 4; 3; 2]%N)] (numbers [:: 4; 3; 2; 1]%N) in
  utility (numbers [:: 4; 3; 2; 1]%N) < utility (numbers [:: 3; 4; 2; 1]%N).
Proof. by vm_compute. Qed.

(** * The checker *)

Definition cut_at (x : rationals) := [:: Agent 1 lie [:: (0, x)]; Agent 1 uniform [:: (x, 1)]].

Theorem the_checker_accepts_and_rejects : check unit_cake (cut_at (q 1 3)) true && ~~ check unit_cake (cut_at (q 1 4)) false.
Proof. by vm_compute. Qed.
