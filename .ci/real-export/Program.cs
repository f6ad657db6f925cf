using ItuFormats;
using ItuFormats.Coordination;

var defaults = new Dictionary<string, string> { ["polarisation"] = "X", ["coverage_radius_km"] = "2", ["in_service"] = "2027-05" };
var options = new CoordinatorOptions { Date = new(2027, 1, 8), Admin = "LVA", Reading = new() { Defaults = defaults } };
var request = new Coordinator(Arrangement.Load(), options).Request([InputSource.FromFile(args[0])], new() { SkipsInvalid = true });
request.Save(args[1]);
