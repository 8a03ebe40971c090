(* Coq's binary rationals as an ordered field. MathComp's own are unary, and too slow to run. *)

From Coq Require Import QArith Qcanon.
From mathcomp Require Import all_ssreflect all_algebra ssrZ.
Set Implicit Arguments.
Unset Strict Implicit.

Definition Qc_eqb (x y : Qc) : bool := Z.eqb (Qnum x) (Qnum y) && Pos.eqb (Qden x) (Qden y).
Lemma Qc_eqbP : Equality.axiom Qc_eqb.
Proof.
move=> x y; apply: (iffP andP) => [[/Z.eqb_eq top /Pos.eqb_eq bottom]|->]; last by rewrite Z.eqb_refl Pos.eqb_refl.
by apply: Qc_is_canon; rewrite /Qeq top bottom.
Qed.
Canonical Qc_eqType := EqType Qc (EqMixin Qc_eqbP).

Lemma Qc_pairK : cancel (fun x : Qc => (Qnum x, Zpos (Qden x))) (fun p => Q2Qc (Qmake p.1 (Z.to_pos p.2))).
Proof. by move=> x; apply: Qc_is_canon; case: x => [[top bottom] canonical]; apply: Qred_correct. Qed.
Canonical Qc_choiceType := ChoiceType Qc (CanChoiceMixin Qc_pairK).

Lemma Qc_addN : left_inverse (Q2Qc 0) Qcopp Qcplus.
Proof. by move=> x; rewrite Qcplus_comm Qcplus_opp_r. Qed.
Canonical Qc_zmodType := ZmodType Qc (ZmodMixin Qcplus_assoc Qcplus_comm Qcplus_0_l Qc_addN).
Definition Qc_ringMixin := @ComRingMixin Qc_zmodType (Q2Qc 1) Qcmult Qcmult_assoc Qcmult_comm Qcmult_1_l Qcmult_plus_distr_l isT.
Canonical Qc_ringType := RingType Qc Qc_ringMixin.
Canonical Qc_comRingType := ComRingType Qc Qcmult_comm.

Lemma Qc_mulV (x : Qc) : x != 0%R -> (Qcinv x * x = 1)%R.
Proof. by move/eqP; apply: Qcmult_inv_l. Qed.
Lemma Qc_inv0 : Qcinv 0%R = 0%R.
Proof. exact/eqP. Qed.
Canonical Qc_unitRingType := UnitRingType Qc (FieldUnitMixin Qc_mulV Qc_inv0).
Canonical Qc_comUnitRingType := [comUnitRingType of Qc].
Lemma Qc_field : GRing.Field.mixin_of Qc_unitRingType.
Proof. by []. Qed.
Canonical Qc_idomainType := IdomainType Qc (FieldIdomainMixin Qc_field).
Canonical Qc_fieldType := FieldType Qc Qc_field.

Definition Qc_leb (x y : Qc) : bool := Qle_bool x y.
Definition Qc_ltb (x y : Qc) : bool := (y != x) && Qc_leb x y.
Definition Qc_abs (x : Qc) : Qc := if Qc_leb 0%R x then x else (- x)%R.
Lemma Qc_lebP x y : reflect (Qcle x y) (Qc_leb x y).
Proof. by apply: (iffP idP) => /Qle_bool_iff. Qed.

Lemma Qc_le_total : total Qc_leb.
Proof. by move=> x y; apply/orP; case: (Qclt_le_dec x y) => [/Qclt_le_weak|] /Qc_lebP; auto. Qed.
Lemma Qc_le0_add (x y : Qc) : Qc_leb 0%R x -> Qc_leb 0%R y -> Qc_leb 0%R (x + y)%R.
Proof. by move=> /Qc_lebP a /Qc_lebP b; apply/Qc_lebP; have := Qcplus_le_compat _ _ _ _ a b; rewrite Qcplus_0_l. Qed.
Lemma Qc_le0_mul (x y : Qc) : Qc_leb 0%R x -> Qc_leb 0%R y -> Qc_leb 0%R (x * y)%R.
Proof. by move=> /Qc_lebP a /Qc_lebP b; apply/Qc_lebP; have := Qcmult_le_compat_r _ _ _ a b; rewrite Qcmult_0_l. Qed.
Lemma Qc_le0_anti (x : Qc) : Qc_leb 0%R x -> Qc_leb x 0%R -> x = 0%R.
Proof. by move=> /Qc_lebP a /Qc_lebP b; apply: Qcle_antisym. Qed.
Lemma Qc_sub_ge0 (x y : Qc) : Qc_leb 0%R (y - x)%R = Qc_leb x y.
Proof. by apply/Qc_lebP/Qc_lebP => le; apply/(Qcle_minus_iff x y). Qed.
Lemma Qc_absN (x : Qc) : Qc_abs (- x)%R = Qc_abs x.
Proof.
rewrite /Qc_abs GRing.opprK -[X in Qc_leb _ X]GRing.sub0r Qc_sub_ge0; move: (Qc_le_total 0%R x) (@Qc_le0_anti x).
by case: (Qc_leb 0%R x); case: (Qc_leb x 0%R) => // _ -> //; rewrite GRing.oppr0.
Qed.
Lemma Qc_abs_id (x : Qc) : Qc_leb 0%R x -> Qc_abs x = x.
Proof. by rewrite /Qc_abs => ->. Qed.

Definition Qc_leMixin : realLeMixin Qc_idomainType :=
  @RealLeMixin _ Qc_leb Qc_ltb Qc_abs Qc_le0_add Qc_le0_mul Qc_le0_anti Qc_sub_ge0 (Qc_le_total _) Qc_absN Qc_abs_id (fun _ _ => erefl).
Canonical Qc_porderType := POrderType ring_display Qc Qc_leMixin.
Canonical Qc_latticeType := LatticeType Qc Qc_leMixin.
Canonical Qc_distrLatticeType := DistrLatticeType Qc Qc_leMixin.
Canonical Qc_orderType := OrderType Qc Qc_le_total.
Canonical Qc_numDomainType := NumDomainType Qc Qc_leMixin.
Canonical Qc_normedZmodType := NormedZmodType Qc Qc Qc_leMixin.
Canonical Qc_numFieldType := [numFieldType of Qc].
Canonical Qc_realDomainType := [realDomainType of Qc].
Canonical rationals := [realFieldType of Qc].

(* [q 2 3] is 2/3. Its numbers are read in binary, whatever else is imported. *)
Definition q (top bottom : Z) : rationals := Q2Qc (inject_Z top / inject_Z bottom).
Declare Scope binary_scope.
Delimit Scope binary_scope with binary.
Number Notation Z Z.of_num_int Z.to_num_int : binary_scope.
Arguments q _%binary _%binary.
