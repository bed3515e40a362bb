namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>A choice between two sides.</summary>
/// <param name="Condition">Where its condition is, which tells it from all others.</param>
/// <param name="Then">Where the side is that runs if the condition holds.</param>
/// <param name="Otherwise">Where the other is.</param>
/// <param name="Usual">The side to take when neither has anything new.</param>
internal readonly record struct Fork(Place Condition, Place Then, Place Otherwise, bool Usual);

/// <summary>Chooses the path of each run through a routine, so that a few runs between them take both sides of every branch.</summary>
internal sealed class Paths
{
    private readonly HashSet<(Fork, bool)> taken = [];
    private readonly HashSet<(Fork Fork, bool Side)> open = [];
    private readonly Dictionary<string, bool> decided = [];

    /// <summary>Whether the present run has taken a side that none before it did.</summary>
    public bool HasNews { get; private set; }

    public IEnumerable<Place> Untaken => open.Select(each => each.Side ? each.Fork.Then : each.Fork.Otherwise);

    public bool IsComplete => open.Count == 0;

    public void StartRun()
    {
        decided.Clear();
        HasNews = false;
    }

    /// <param name="fork">The choice.</param>
    /// <param name="question">Its condition's text. A run answers the same question in the same way throughout.</param>
    /// <param name="counts">Whether this run is general enough to count as having covered the side that it takes.</param>
    public bool Choose(Fork fork, string question, bool counts)
    {
        foreach (bool each in new[] { true, false })
        {
            if (!taken.Contains((fork, each)))
                open.Add((fork, each));
        }
        if (!decided.TryGetValue(question, out bool side))
        {
            bool onlyOtherPromises = counts && !Promises(fork, fork.Usual) && Promises(fork, !fork.Usual);
            side = onlyOtherPromises ? !fork.Usual : fork.Usual;
            decided[question] = side;
        }
        if (counts && taken.Add((fork, side)))
        {
            open.Remove((fork, side));
            HasNews = true;
        }
        return side;
    }

    private bool Promises(Fork fork, bool side)
    {
        var place = side ? fork.Then : fork.Otherwise;
        return open.Contains((fork, side)) || (place.Exists && open.Any(other => other.Fork != fork && place.Holds(other.Fork.Condition)));
    }
}
