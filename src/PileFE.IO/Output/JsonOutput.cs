using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Unicode;

namespace PileFE.IO;

/// <summary>A result as one JSON document: keys in snake case, choices in kebab case, absent values left out.</summary>
internal static class JsonOutput
{
    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower), new FiniteOrNull() },
    };

    public static void Write(Sheet sheet, Stream output)
    {
        using (var writer = new Utf8JsonWriter(output, new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) }))
        {
            writer.WriteStartObject();
            writer.WriteNumber("format", InputDocument.Format);
            writer.WriteString("version", Product.Version);
            writer.WriteString("name", sheet.Name);
            foreach (JsonProperty property in Result(sheet).EnumerateObject()) property.WriteTo(writer);
            writer.WriteEndObject();
        }
        output.WriteByte((byte)'\n');
    }

    private static JsonElement Result(Sheet sheet) => JsonSerializer.SerializeToElement(sheet.InputWarnings.Count == 0 ? sheet.Json : WithInputWarnings(sheet), Options);

    /// <summary>They go wherever a script looks for the result's own warnings.</summary>
    private static JsonObject WithInputWarnings(Sheet sheet)
    {
        JsonObject result = JsonSerializer.SerializeToNode(sheet.Json, Options)!.AsObject();
        JsonArray[] lists = [.. (result["load_cases"] as JsonArray ?? []).Prepend(result).Select(owner => (owner as JsonObject)?["warnings"]).OfType<JsonArray>()];
        if (lists.Length == 0) result["warnings"] = (lists = [[]])[0];
        foreach (JsonArray list in lists)
            foreach ((int i, string warning) in sheet.InputWarnings.Index()) list.Insert(i, warning);
        return result;
    }

    /// <summary>JSON has no infinity and no NaN.</summary>
    private sealed class FiniteOrNull : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => reader.GetDouble();

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options)
        {
            if (double.IsFinite(value)) writer.WriteNumberValue(value == 0 ? 0 : value);
            else writer.WriteNullValue();
        }
    }
}
