namespace PileFE.Tests;

public class FileReferenceTests
{
    [Fact]
    public void The_page_is_current()
    {
        (string path, string text) = (Repository.PathOf("docs/model-file.md"), FileReference.Text());
        if (Environment.GetEnvironmentVariable("PILEFE_WRITE_DOCS") == "1") File.WriteAllText(path, text);
        Assert.True(text == File.ReadAllText(path), "docs/model-file.md is out of date; run: PILEFE_WRITE_DOCS=1 dotnet test --filter FileReference");
    }

    [Fact]
    public void Every_key_has_a_meaning() => Assert.DoesNotContain("|  |\n", FileReference.Text(), StringComparison.Ordinal);
}
