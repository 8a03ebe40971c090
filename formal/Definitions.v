(* What the theorems of Main.v speak of. Agents, crumbs, cells and items count from 0.
   [iota 0 k] is the list 0, ..., k - 1, [s`_i] is entry i of a list, and [k%:R] is k as a number. *)

From mathcomp Require Import all_ssreflect all_algebra.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Definitions.
Variable R : realFieldType. (* Any ordered field, such as the rationals or the reals. *)

Definition sum T (s : seq T) (F : T -> R) : R := foldr (fun x rest => F x + rest) 0 s.

(** * Finite priors: lists of probabilities and types. Different agents are independent. *)

Definition prior T := seq (R * T).
Definition mean T (D : prior T) (F : T -> R) : R := sum D (fun entry => entry.1 * F entry.2).
Definition chance T (D : prior T) (event : pred T) : R := mean D (fun t => (event t)%:R).
Definition is_prior T (D : prior T) : bool := all (fun entry => 0 <= entry.1) D && (chance D predT == 1).
Definition sure T (t : T) : prior T := [:: (1, t)].
Definition possible (T : eqType) (Ds : seq (prior T)) (ts : seq T) : bool :=
  all2 (fun D t => t \in unzip2 D) Ds ts.
Fixpoint expect T (Ds : seq (prior T)) (F : seq T -> R) : R :=
  if Ds is D :: later then mean D (fun t => expect later (fun ts => F (t :: ts))) else F [::].

(** * IncrementalAccommodation *)

Record setting := Setting {
  piece : Type;
  density : eqType;
  value : density -> piece -> R;
  length : density;
  whole : piece;
  unite : seq piece -> piece;
  split : density -> piece -> nat -> nat -> piece; (* [split f X k r] is crumb r of k. *)
  pick : seq R -> nat -> R; (* How much of crumb r she takes, given her values of the crumbs. *)
  gather : nat -> (nat -> R) -> (nat -> piece) -> piece (* That much of each of k crumbs. *)
}.

Definition is_best (values : seq R) (v : R) : bool := all (fun other => other <= v) values.

Record lawful (S : setting) : Prop := Lawful {
  additive : forall (g : density S) Xs, value g (unite Xs) = sum Xs (value g);
  (* The paper's conditions on SplitEqual. *)
  split_parts : forall (f g : density S) X k, (0 < k)%N ->
    sum (iota 0 k) (fun r => value g (split f X k r)) = value g X;
  split_equal : forall (f g : density S) X k r, (r < k)%N -> g = f \/ g = length S ->
    value g (split f X k r) = value g X / k%:R;
  (* She takes as much as one crumb, and only from her favourites. *)
  pick_one : forall values, values != [::] -> sum (iota 0 (size values)) (pick S values) = 1;
  pick_best : forall values r, (r < size values)%N ->
    pick S values r = 0 \/ 0 <= pick S values r /\ is_best values values`_r;
  gathered : forall (g : density S) values part crumb,
    part = pick S values \/ part = (fun r => 1 - pick S values r) ->
    value g (gather (size values) part crumb) = sum (iota 0 (size values)) (fun r => part r * value g (crumb r))
}.

Section Accommodation.
Variable S : setting.
Notation holding := (density S * piece S)%type. (* An agent's report and her piece. *)

Definition offer (k : nat) (cutter : holding) : nat -> piece S := split cutter.1 cutter.2 k.
Definition choice (k : nat) (g : density S) (cutter : holding) : nat -> R :=
  pick S [seq value g (offer k cutter r) | r <- iota 0 k].
Definition taken k g cutter := gather k (choice k g cutter) (offer k cutter).
Definition kept k g cutter := gather k (fun r => 1 - choice k g cutter r) (offer k cutter).

Definition round (cutters : seq holding) (g : density S) : seq holding :=
  let k := (size cutters).+1 in
  rcons [seq (cutter.1, kept k g cutter) | cutter <- cutters]
        (g, if cutters is [::] then whole S else unite [seq taken k g cutter | cutter <- cutters]).
Definition ia (reports : seq (density S)) : seq holding := foldl round [::] reports.
Definition lot (reports : seq (density S)) (i : nat) : piece S := (nth (length S, whole S) (ia reports) i).2.

(* After these reports, the next agent expects to take 1/k of each crumb of each offer. *)
Definition neutral_after (reports : seq (density S)) (D : prior (density S)) : bool :=
  let k := (size reports).+1 in
  all (fun cutter => all (fun r => mean D (fun g => choice k g cutter r) == k%:R^-1) (iota 0 k)) (ia reports).
(* The same for all later agents, in every offer that can reach them. *)
Fixpoint neutral (reports : seq (density S)) (Ds : seq (prior (density S))) : bool :=
  if Ds is D :: later then neutral_after reports D && all (fun g => neutral (rcons reports g) later) (unzip2 D)
  else true.

(* What an agent of the type f expects from a report, between agents with these priors. *)
Definition ia_utility (earlier later : seq (prior (density S))) (f report : density S) : R :=
  expect (earlier ++ sure report :: later) (fun reports => value f (lot reports (size earlier))).
End Accommodation.

(** * The symmetric split, on m cells. A piece says how much it holds of each, and a density how high each is. *)

Section Symmetric.
Variable m : nat.
Notation ring := (seq nat * seq R)%type. (* Its cells and its deviations. *)

Definition grid_value (f X : seq R) : R := sum (iota 0 m) (fun c => f`_c * X`_c).
(* Crumb r has 1/k of the piece, and deviation s more of the cell at place r + s of each ring. *)
Definition ring_crumb (rings : seq ring) (X : seq R) (k r : nat) : seq R :=
  mkseq (fun c => X`_c / k%:R + sum rings (fun ring => sum (iota 0 k) (fun s =>
    if nth 0%N ring.1 ((r + s) %% k) == c then ring.2`_s else 0))) m.
Definition ring_conditions (rings : seq ring) (f X : seq R) (k : nat) : bool :=
  [&& uniq (flatten (unzip1 rings)), all (fun c => c < m)%N (flatten (unzip1 rings)),
      all (fun ring : ring => (size ring.1 == k) && (sum (iota 0 k) (nth 0 ring.2) == 0)) rings &
      all (fun r => let crumb := ring_crumb rings X k r in
        all (>= 0) crumb && (grid_value f crumb == grid_value f X / k%:R)) (iota 0 k)].

(* [plan] may choose the rings in any way. If they break the conditions, there are none. *)
Definition symmetric (plan : seq R -> seq R -> nat -> seq ring) : setting := {|
  value := grid_value;
  length := nseq m 1;
  whole := nseq m 1;
  unite Xs := mkseq (fun c => sum Xs (fun X => X`_c)) m;
  split f X k := ring_crumb (if ring_conditions (plan f X k) f X k then plan f X k else [::]) X k;
  pick values r := (is_best values values`_r)%:R / (count (is_best values) values)%:R;
  gather k part crumb := mkseq (fun c => sum (iota 0 k) (fun r => part r * (crumb r)`_c)) m |}.

Definition exchangeable (D : prior (seq R)) : Prop :=
  all (fun g => size g == m) (unzip2 D) /\ forall g h, perm_eq g h -> chance D (pred1 g) = chance D (pred1 h).
End Symmetric.

(** * Round-Robin with passes, on m items. An allocation gives each item's owner. *)

Section Goods.
Variable m : nat.

(* The items that she values, best first. Ties go to the lower index. *)
Definition wishes (v : seq R) : seq nat := sort (fun a b => v`_b <= v`_a) [seq g <- iota 0 m | 0 < v`_g].
(* Who takes what, when these agents have their turns and some items are gone. *)
Fixpoint picks (lists : seq (seq nat)) (turns gone : seq nat) : seq (nat * nat) :=
  if turns is i :: later then
    if [seq g <- nth [::] lists i | g \notin gone] is g :: _ then (i, g) :: picks lists later (g :: gone)
    else picks lists later gone
  else [::].
(* There are m rounds, and agent 0 gets what nobody takes. *)
Definition rr_pass (reports : seq (seq R)) (g : nat) : nat :=
  let turns := flatten (nseq m (iota 0 (size reports))) in
  head 0%N [seq p.1 | p <- picks (map wishes reports) turns [::] & p.2 == g].

Definition bundle (owner : nat -> nat) (i : nat) : seq nat := [seq g <- iota 0 m | owner g == i].
Definition worth (v : seq R) (items : seq nat) : R := sum items (nth 0 v).
(* How many of her l best wishes agent i has. *)
Definition top_count (v : seq R) (owner : nat -> nat) (i l : nat) : nat :=
  count (fun g => owner g == i) (take l (wishes v)).
(* No type has a worthless item, and all m! rankings are equally likely. *)
Definition neutral_on_goods (D : prior (seq R)) : bool :=
  all (fun v => size (wishes v) == m) (unzip2 D) &&
  all (fun order => chance D (fun v => wishes v == order) == m`!%:R^-1) (permutations (iota 0 m)).
Definition rr_utility (earlier later : seq (prior (seq R))) (v report : seq R) : R :=
  expect (earlier ++ sure report :: later) (fun reports => worth v (bundle (rr_pass reports) (size earlier))).
End Goods.

(** * Step densities and intervals *)

Definition interval := (R * R)%type.
Definition steps := seq (R * R). (* From left to right, each step's height and its right end. *)
(* The integral up to x, but for a constant. *)
Fixpoint integral (f : steps) (x : R) : R :=
  if f is (height, right_end) :: rest then height * Num.min x right_end + integral rest (Num.max x right_end) else 0.
Definition step_value (f : steps) (X : seq interval) : R := sum X (fun I => integral f I.2 - integral f I.1).

Record agent := Agent { weight : R; values : steps; share : seq interval }.
(* Each point of the cake lies in exactly one interval, and no other point in any. *)
Definition is_partition (cake : interval) (agents : seq agent) : Prop :=
  let intervals := flatten (map share agents) in
  all (fun I => I.1 <= I.2) intervals /\
  forall x, count (fun I => I.1 <= x < I.2) intervals = (cake.1 <= x < cake.2) :> nat.
(* With equal weights these are the usual notions. *)
Definition proportional (cake : interval) (agents : seq agent) : bool :=
  all (fun a => step_value (values a) [:: cake] * weight a / sum agents weight <= step_value (values a) (share a)) agents.
Definition envy_free (agents : seq agent) : bool :=
  all (fun a => all (fun b => step_value (values a) (share b) / weight b <= step_value (values a) (share a) / weight a) agents) agents.

End Definitions.
