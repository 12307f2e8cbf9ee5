using BookletGen.Input.Files;

namespace BookletGen.Input.Tests.Files;

/// <summary>How a name on the command line is split into a git revision and a path.</summary>
public sealed class GitRevisionNameTests
{
    [Theory]
    [InlineData(@"C:\vessels\halcyon", null)]
    [InlineData("C:/vessels/halcyon", null)]
    [InlineData("vessels/halcyon", null)]
    [InlineData(@"HEAD~1:C:\vessels\halcyon", "HEAD~1")]
    [InlineData("main@{2026-03-02 12:00}:halcyon", "main@{2026-03-02 12:00}")]
    public void A_drive_letter_is_not_a_revision(string name, string? revision) =>
        Assert.Equal(revision, GitSource.Split(name)?.Revision);
}
