using ClosedXML.Excel;
using ItuFormats.Coordination;

namespace ItuFormats.Tests;

/// <summary>How the receiver answers: by option, in the workbook, or without the tool in a table of its own.</summary>
internal sealed partial class Exchange
{
    private const string OddWord = "vēl ne";

    /// <summary>A header, and the words for agree, object and ask.</summary>
    private static readonly string[][] Languages =
    [
        ["Id;Result;Max ERP (dBW);Comment;Date", "agreed", "refused", "data requested"],
        [
            "Идентификатор;Результат;Допустимая ЭИМ, дБВт;Примечание;Дата ответа",
            "согласовано", "не согласовано", "запрос данных",
        ],
        ["Piešķīrums;Lēmums;Maks. ERP (dBW);Piezīmes;Atbildes datums", "saskaņots", "nesaskaņots", "nepieciešami dati"],
    ];

    private static readonly string[] AnswerWords = ["agree", "object", "ask"];

    private static Decision DecisionOf(KeyValuePair<string, ModelAnswer> one, ModelRequest request)
    {
        // A notice's id alone would stand for all its antennas.
        var id = one.Key == ExchangeModel.Mast && request.Records.Count > 1 ? $"{one.Key}/1" : one.Key;
        return new(id, AnswerNames.Parse(one.Value.Word)!.Value) { MaxErpDbw = one.Value.MaxErpDbw, Condition = one.Value.Words };
    }

    private ModelAnswer AnyAnswer() =>
        random.Next(9) switch
        {
            < 3 => new("agree"),
            < 5 => new("agree", MaxErpDbw: Pick([14, 18, 25])),
            5 => new("agree", Words: "без создания помех"),
            6 => new("ask"),
            _ => new("object"),
        };

    private void Answer(ModelRequest request, DateOnly today)
    {
        var isMast = request.Records.ContainsKey(ExchangeModel.Mast);
        var ids = request.Records.Keys.Where(id => request.Records[id] is not null && (isMast || random.Next(3) > 0));
        var decided = ids.ToDictionary(id => id, _ => AnyAnswer());
        if (!isMast && decided.Count > 0 && random.Next(3) == 0)
        {
            AnswerInOwnTable(request, today, decided);
        }
        else
        {
            AnswerWithTool(request, today, decided);
        }
    }

    private void AnswerInOwnTable(ModelRequest request, DateOnly today, Dictionary<string, ModelAnswer> decided)
    {
        // In a table, a limit that only repeats the request's power is a plain agreement.
        var limitsDbw = decided.ToDictionary(one => one.Key, one => one.Value.MaxErpDbw);
        foreach (var id in limitsDbw.Keys.Where(id => limitsDbw[id] == request.Records[id]!.ErpDbw))
        {
            decided[id] = new("agree");
        }

        receiver.RegisterOn(today).RecordDecisions(request.Reference, today, decided.Select(one => DecisionOf(one, request)));
        var (language, hasOddWord) = (Pick(Languages), random.Next(3) == 0);
        string WordOf(ModelAnswer answer) =>
            hasOddWord && answer.Word == "object" ? OddWord : language[1 + Array.IndexOf(AnswerWords, answer.Word)];
        var rows = decided.Select(one => $"{one.Key};{WordOf(one.Value)};{limitsDbw[one.Key]};{one.Value.Words};{today:dd.MM.yyyy}");
        var letter = sender.PathOf($"{request.Reference}-{request.Letters.Count}.csv");
        File.WriteAllLines(letter, [$"{request.Reference};;;;", language[0], .. rows]);
        request.Letters.Add(new(today, decided, letter) { HasOddWord = hasOddWord });
    }

    private void AnswerWithTool(ModelRequest request, DateOnly today, Dictionary<string, ModelAnswer> decided)
    {
        var isByHand = random.Next(4) == 0;
        if (isByHand)
        {
            DecideByHand(request, today, decided);
        }

        Decision[] decisions = isByHand ? [] : [.. decided.Select(one => DecisionOf(one, request))];
        var reply = RunAgainUnchanged(receiver, () => Reply(request, today, new() { SentOn = today, Decisions = decisions }), "answer");

        var said = new Dictionary<string, ModelAnswer>();
        foreach (var (id, proposal) in request.Records.Keys.Zip(reply.Proposals).Where(pair => pair.Second.Answer.IsDecision()))
        {
            said[id] = new(proposal.Answer.Word()!, (int?)proposal.Choice.MaxErpDbw, proposal.Choice.Wording);
            if (!decided.ContainsKey(id) && said[id].Agrees)
            {
                // Without a new decision the letter gives no more than the last one, or agrees to what is free.
                var before = ExchangeModel.Answer(request, id, forSender: false);
                var wasAgreed = request.Letters.Exists(letter => letter.Answers.GetValueOrDefault(id)?.Agrees == true);
                Assert.True(before?.Agrees ?? (proposal.Verdict.Status == Status.Free || wasAgreed), $"Nobody decided to agree to {id}.");
                Assert.False((said[id].MaxErpDbw ?? int.MaxValue) > before?.MaxErpDbw, $"The limit on {id} is lifted.");
            }
        }

        // A letter does not contradict the register, so it only notes what no answer can change.
        bool Stands(KeyValuePair<string, ModelAnswer> one) =>
            request.IsWithdrawn || (today > request.ReceivedOn.AddDays(85) && !one.Value.Agrees
                && ExchangeModel.Answer(request, one.Key, forSender: false)?.Agrees != false);
        Assert.All(decided.Where(Stands), one => Assert.DoesNotContain(one.Key, said.Keys));
        Assert.All(decided.Where(one => !Stands(one)), one => Assert.Equal(
            (one.Value.Word, one.Value.MaxErpDbw ?? said[one.Key].MaxErpDbw, one.Value.Words ?? said[one.Key].Words),
            (said[one.Key].Word, said[one.Key].MaxErpDbw, said[one.Key].Words)));
        var letter = sender.PathOf($"{request.Reference}-{request.Letters.Count}.eml");
        File.Copy(receiver.PathOf("answer/reply.eml"), letter);
        request.Letters.Add(new(today, said, letter));
    }

    /// <summary>In the newest workbook of the folder, as the command tells the engineer to.</summary>
    private void DecideByHand(ModelRequest request, DateOnly today, Dictionary<string, ModelAnswer> decided)
    {
        var draft = Reply(request, today, new());
        SaveWithoutReport(draft, receiver.PathOf("answer"));
        var name = draft.Files.Select(file => file.Name).First(file => file is "reply.xlsx" or "reply-decided.xlsx");
        using var book = new XLWorkbook(receiver.PathOf($"answer/{name}"));
        foreach (var (line, id) in request.Records.Keys.Index().Where(one => decided.ContainsKey(one.Item)))
        {
            var row = book.Worksheet(1).Row(5 + line);
            row.Cell(9).Value = decided[id].Word;
            row.Cell(11).Value = decided[id].MaxErpDbw;
            row.Cell(12).Value = decided[id].Words;
        }

        book.Save();
    }

    /// <summary>The newest first, so that a letter which was held up is filed after its successor.</summary>
    private void DeliverLetters(DateOnly today, double share)
    {
        foreach (var request in model.Requests)
        {
            foreach (var letter in Enumerable.Reverse(request.Letters).Where(letter => !letter.IsDelivered && random.NextDouble() < share))
            {
                // A table that is dated after the last day needs that day confirmed.
                DateOnly? day = letter.Date > request.ReceivedOn.AddDays(85) ? letter.Date : null;
                ImportedAnswer Import(Dictionary<string, Said> meanings) =>
                    sender.On(today).ImportAnswer(request.Reference, InputSource.FromFile(letter.File), day, meanings);

                var isOdd = letter.HasOddWord && letter.Answers.Values.Any(answer => answer.Word == "object");
                Assert.Equal(isOdd, Import([]).Findings.HasError());
                Assert.True(Import(new() { [OddWord] = Said.Refused }).Recorded.Entries.Count == 0 || isOdd);
                letter.IsDelivered = true;
            }
        }
    }
}
