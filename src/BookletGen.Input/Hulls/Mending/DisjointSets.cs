namespace BookletGen.Input.Hulls.Mending;

/// <summary>The numbers from zero up to a count, in sets that can be joined.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] leader = [.. Enumerable.Range(0, count)];

    /// <summary>Returns the member that represents a number's set. All numbers of one set have the same leader.</summary>
    public int Leader(int member)
    {
        while (leader[member] != member)
        {
            member = leader[member] = leader[leader[member]];
        }

        return member;
    }

    public void Join(int member, int other) => leader[Leader(member)] = Leader(other);
}
