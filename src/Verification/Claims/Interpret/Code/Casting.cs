namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Gives the rows and inputs of some linear forms their parts in one law, in one set of axes.</summary>
internal sealed class Casting
{
    /// <summary>Outweighs all the gaps that one family could fill.</summary>
    private const int Misplaced = -9;

    private readonly Layout[] layouts;
    private readonly Sample sample;

    public Casting(LinearForms forms, Law law, Sample sample, Layout[] layouts, List<Family> outputs, List<Family> inputs)
    {
        this.sample = sample;
        this.layouts = layouts;
        Forms = forms;
        Law = law;
        InputFamilies = inputs;
        Outputs = new Role?[forms.Rows.Count];
        Inputs = new Role?[forms.Inputs.Count];
        Signs = new int[forms.Inputs.Count];
        Work.Spend(20 * forms.Rows.Count * forms.Inputs.Count);
        outputs.ForEach(CastOutputs);
        Rows = [.. Enumerable.Range(0, Outputs.Length).Where(row => Outputs[row] is not null)];
        if (Rows.Count == 0)
            return;
        inputs.ForEach(CastAlike);
        inputs.ForEach(CastSubtracted);
        inputs.ForEach(CastIntoGaps);

        // An angle that steers the thrust may stand in a state where z would.
        foreach (int angle in law.AllowsForcing ? forms.Angles : [])
        {
            if (Inputs[angle] is { } role && Axes[role.Slot].Rsw == 'z')
                Inputs[angle] = null;
        }
    }

    public LinearForms Forms { get; }

    public Law Law { get; }

    public Axes Axes => layouts[0].Axes;

    public List<Family> InputFamilies { get; }

    public Role?[] Outputs { get; }

    public Role?[] Inputs { get; }

    /// <summary>−1 for an input that is subtracted from another with the same part, as in chaser − target.</summary>
    public int[] Signs { get; }

    /// <summary>The rows that have a part.</summary>
    public List<int> Rows { get; }

    public IEnumerable<int> Cast => Enumerable.Range(0, Inputs.Length).Where(input => Inputs[input] is not null);

    /// <summary>The parts that some row needs, and that no input has, though the rest of their vector is there.</summary>
    public IEnumerable<Role> Gaps =>
        Needed.Where(role => !Inputs.Contains(role) && (Law.AllowsForcing || Inputs.Any(other => other?.Group == role.Group)));

    private string ModelAxes => Forms.Reading.Model.Axes;

    private IEnumerable<Role> AllRoles =>
        Enumerable.Range(0, Law.Inputs.Length).SelectMany(_ => layouts[0].Slots, (group, slot) => new Role(group, slot));

    private IEnumerable<Role> Needed =>
        AllRoles.Where(role => Rows.Exists(row => !Sampler.Agree(Coefficient(Outputs[row]!.Value, role).Value, 0)));

    public Expected Coefficient(int row, int input) => Signs[input] * Coefficient(Outputs[row]!.Value, Inputs[input]!.Value);

    public Expr ExactCoefficient(int row, int input)
    {
        var (i, j) = (Locate(Outputs[row]!.Value), Locate(Inputs[input]!.Value));
        return Signs[input] * i.Sign * j.Sign * sample.Exact[i.Index, j.Index];
    }

    public Tally TallyOf(int row, IEnumerable<int> inputs) =>
        inputs.Aggregate(default(Tally), (sum, input) => sum + Tally.Of(Forms[row, input], Coefficient(row, input)));

    private (int Index, int Sign) Locate(Role role) => Layouts.InModel(Axes, new(role.Slot, role.Group), ModelAxes);

    private Expected Coefficient(Role output, Role input)
    {
        var (i, j) = (Locate(output), Locate(input));
        return i.Sign * j.Sign * sample[i.Index, j.Index];
    }

    private static Role?[]? Best(IEnumerable<Role?[]> casts, Func<int, Role, int> score)
    {
        (Role?[]? Roles, int Score) best = (null, 0);
        foreach (var cast in casts)
        {
            int total = cast.Select((role, member) => role is { } given ? score(member, given) : 0).Sum();
            if (total > best.Score)
                best = (cast, total);
        }
        return best.Roles;
    }

    /// <summary>A row is known by the coefficients that it has, whichever inputs they stand by.</summary>
    private void CastOutputs(Family family)
    {
        var scores = new int?[family.Members.Count, Law.Outputs.Length, 3];
        int Score(int member, Role role) => scores[member, role.Group, role.Slot] ??= Likeness(family.Members[member].Number, role);
        var roles = Best(family.Casts(layouts, Law.Outputs), Score);
        foreach (var (member, role) in (roles ?? []).Index())
            Outputs[family.Members[member].Number] = role;
    }

    private int Likeness(int row, Role role)
    {
        static int Worth(Seen seen, Expected entry)
        {
            if (seen.Equals(entry) || seen.IsOpposite(entry))
                return 2 + 2 * (int)entry.Weight;
            return seen.IsLike(entry) ? 1 + (int)entry.Weight : 0;
        }
        var (index, sign) = Locate(role);
        int total = 0;
        for (int input = 0; input < Inputs.Length; input++)
        {
            var seen = Forms[row, input];
            int best = 0;
            for (int column = 0; column < sample.Exact.Columns && !seen.IsZero; column++)
                best = Math.Max(best, Worth(seen, sign * sample[index, column]));
            total += best;
        }
        return total;
    }

    private int Agreement(int input, Role role)
    {
        int Worth(Seen seen, Expected expected) =>
            (seen.IsZero, Sampler.Agree(expected.Value, 0)) switch
            {
                (true, true) => 0,
                (true, false) or (false, true) => -2,
                _ when seen.Equals(expected) => 5 + (int)expected.Weight,
                _ when seen.IsOpposite(expected) => 3 + (int)expected.Weight,

                // Through a loose lens, a force over a mass is like n².
                _ => seen.IsLike(expected) && !double.IsInteger(Math.Round(expected.Loose, 9)) ? 3 + (int)expected.Weight : 0,
            };
        return Rows.Sum(row => Worth(Forms[row, input], Coefficient(Outputs[row]!.Value, role)));
    }

    private void Assign(Family family, Role?[]? roles)
    {
        foreach (var (member, role) in (roles ?? []).Index())
        {
            Inputs[family.Members[member].Number] = role;
            Signs[family.Members[member].Number] = 1;
        }
    }

    private void CastAlike(Family family)
    {
        var roles = Best(family.Casts(layouts, Law.Inputs), (member, role) => Agreement(family.Members[member].Number, role));
        Assign(family, roles);
    }

    private void CastSubtracted(Family family)
    {
        var own = family.Members.Select(member => member.Number).Where(input => Inputs[input] is not null).ToList();
        bool IsOpposite(int input) => Rows.TrueForAll(row => (-Forms[row, input]).Equals(Coefficient(row, input)));
        bool HasMinuend(int input) =>
            Cast.Except(own)
                .Any(other => Inputs[other] == Inputs[input] && Rows.TrueForAll(row => Forms[row, other].Equals(Coefficient(row, other))));
        if (own.Count > 0 && own.TrueForAll(IsOpposite) && own.TrueForAll(HasMinuend))
            own.ForEach(input => Signs[input] = -1);
    }

    /// <summary>An input whose only coefficient is wrong is like nothing, but it stands where a part is missing.</summary>
    private void CastIntoGaps(Family family)
    {
        bool hasPart = family.Members.Any(member => Inputs[member.Number] is not null);
        if (hasPart || Names.IsControl(family.Name) || Gaps.ToList() is not [_, ..] gaps)
            return;
        bool StandsAt(int input, Role role) =>
            Rows.TrueForAll(row => Forms[row, input].IsZero == Sampler.Agree(Coefficient(Outputs[row]!.Value, role).Value, 0));
        int Score(int member, Role role)
        {
            if (!StandsAt(family.Members[member].Number, role))
                return Misplaced;
            return gaps.Contains(role) ? 1 : 0;
        }
        Assign(family, Best(family.Casts(layouts, Law.Inputs), Score));
    }
}
