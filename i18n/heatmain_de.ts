<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
 <!-- Model-translated from the English; not checked by a native speaker. -->
 <context>
  <name>Heatmain</name>
  <message>
   <location filename="../processing/algorithms/ambient_demand.py" />
   <source>Step 1: Heating and cooling demand</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/ambient_demand.py" />
   <source>Works out, hour by hour, what the buildings of a cold network take from it and give to it, and the electricity of their heat pumps and chillers. It needs no pipes yet.
Heating comes from the fields of 'Estimate demand'. Add cool_kw or cool_mwh for cooling in summer, and waste_kw for cooling all year, as in a data centre. A measured profile replaces a building's figures.
Give the table to 'Size storage'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/ambient_demand.py" />
   <source>Time steps</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/appraise.py" />
   <source>Appraise a design</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/appraise.py" />
   <source>Works out what a sized network costs to build and to own: a bill of quantities, the net present value, the cost of a MWh, losses, emissions, and how all that depends on prices. With a tariff it adds cash flow, payback and the internal rate of return.
Give the prices that you gave for sizing, and the network's lifetime cost is the one that sizing minimised.
The bundled prices of plant and substations are rough estimates. Replace them with a price file before you hand the report on.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/appraise.py" />
   <source>Bill of quantities</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/appraise.py" />
   <source>Costs</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/appraise.py" />
   <source>Cash flow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/appraise.py" />
   <source>Emissions</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/appraise.py" />
   <source>Sensitivity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/appraise.py" />
   <source>Drawing the report</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/appraise.py" />
   <source>Input layers</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/base.py" />
   <source>Network design</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/base.py" />
   <source>district heating,heat network,pipe,demand,energy</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/base.py" />
   <source>Weather and profiles</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/base.py" />
   <source>Simulation</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/base.py" />
   <source>Appraisal</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/base.py" />
   <source>Cold two-way networks</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/base.py" />
   <source>Cancelled. Nothing was written.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/build_ambient.py" />
   <source>Step 3: Lay out a cold network</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/build_ambient.py" />
   <source>Lays mains along the streets from each balancing station, and a service pipe to every building that needs heating or cooling. Give the stations as the plant sites.
Allow some trench for closing rings, or draw the closing pipes afterwards. Each station gets a network of its own; draw a pipe to join two, or an exchange station to link them.
A building that is known only by its profile needs a rough peak_kw here.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/build_network.py" />
   <source>Step 2: Build network</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/build_network.py" />
   <source>Lays mains along the streets from the plant, and a service pipe to every building that needs heat. Use the buildings from 'Estimate demand'.
The layers may be in different coordinate systems; lengths are metres on the ground. With an elevation model, nodes and pipes get their heights.
The cheapest route depends on temperatures, pressure limit, pipes and prices: set them under the advanced parameters as you will for sizing. There you can also reuse existing pipes, limit plants, close rings, and connect only what pays.
Every building becomes a consumer, or appears in the issues with the reason. Gaps in the streets are shown there too.
You can edit pipes and nodes before you size them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/compare_designs.py" />
   <source>Compare designs</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/compare_designs.py" />
   <source>Sizes one network several times, for different maximum pressures, target gradients, temperatures or pipe catalogues, and ranks the cases by cost, energy, exergy or CO2. The pipes and nodes are those of the best case.
At each maximum pressure, only pipes of at least that rating are used. Each target gradient's design is run through a year, and the optimiser's design is shown beside them; choose the strategy and the plant under the advanced parameters.
A case that cannot be built is a row of the table, with its reason.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/compare_designs.py" />
   <source>If not given, a load-duration table is used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/compare_designs.py" />
   <source>Cases</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/compare_designs.py" />
   <source>Metres by case and DN</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/compare_designs.py" />
   <source>The optimiser's pipes, in a gradient study</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/compare_designs.py" />
   <source>The optimiser's nodes, in a gradient study</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/degree_days.py" />
   <source>Degree days from a weather file</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/degree_days.py" />
   <source>Gives the heating and cooling degree days of an average year, the mean temperature, and a design outdoor temperature.
Use the file as you got it: EPW, DWD, KNMI, PVGIS, Open-Meteo, degreedays.net, or any CSV or spreadsheet with dates and temperatures. It must cover every season; with several years, each date counts once. The log says what was read and what was missing.
In the daily table, plot load_share against duration_d for the load-duration curve.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/degree_days.py" />
   <source>Daily degree days</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/demand_profiles.py" />
   <source>Demand through the year</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/demand_profiles.py" />
   <source>Spreads the buildings' annual demand over the days or hours of a year: heating and cooling by degree days, hot water evenly. Use the buildings from 'Estimate demand'.
Where you have measured a customer, such as a hospital, give its profile in a file. It replaces that building's estimate, and its gaps are filled from the weather.
The total is a plain sum. The table for each building is large, and is only written if you ask for it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/demand_profiles.py" />
   <source>Total demand over time</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/demand_profiles.py" />
   <source>Each building's demand over time</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/design_network.py" />
   <source>Design network</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/design_network.py" />
   <source>From streets, buildings and a plant site to a sized district heating network and a report. Pick the three layers and run; everything else has a default.
Demand comes from the buildings' own figures, or from their floor area. Mains follow the streets. Every pipe's size is chosen for the lowest lifetime cost within the limits on velocity and pressure. In hilly places, add an elevation model.
Look through the issues layer: it shows every building that was left out and everything that was repaired. Give a weather file for your climate, and your own prices under the advanced parameters; the report lists all that was assumed.
To edit demand or routes in between, run steps 1 to 3 one by one.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/estimate_demand.py" />
   <source>Step 1: Estimate demand</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/estimate_demand.py" />
   <source>Gives every building a peak load, a hot-water load and an annual heat demand.
Each building uses the best figure that it has: a peak, an annual consumption, a heat loss coefficient, or its floor area times a benchmark for its type and age. OpenStreetMap's fields are found by themselves. The field 'basis' says which was used.
Give your climate as degree days or as a weather file.
Garages, roofs and sheds are unheated, and are listed in the issues. A point without any data gets the default peak.
You can edit the results before you build the network.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/simulate.py" />
   <source>Simulate at one load</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/simulate.py" />
   <source>Works out flows, pressures and temperatures in supply and return, with or without loops. The issues show who is short of pressure or temperature, and where a limit is broken.
Use a sized design, or your own network: its pipes need a dn, or inner_mm, rough_mm, u1_w_mk and u2_w_mk; its nodes need kind and peak_kw, and the plant t_sup_c and t_ret_c. Where pipes join several plants, one holds the pressure, and each other feeds the power in its field feed_kw.
The pump head in the results is what the worst consumer needs.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/simulate.py" />
   <source>The plants give {plant:,.1f} kW, of which {loss:,.1f} kW are lost on the way.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/simulate_year.py" />
   <source>Simulate a year</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/simulate_year.py" />
   <source>Runs a network through a year, and adds up heat, heat loss, pumping, fuel, exergy and running cost. Run it with each operating strategy to see which suits the network.
It takes the same layers as 'Simulate at one load'. The consumers' annual_mwh is spread over the weather file; without one, a typical load-duration table is used.
The report has charts of load, supply temperature and flow, and the pumps' curves.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/size_ambient.py" />
   <source>Steps 4 to 6: Size a cold network</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/size_ambient.py" />
   <source>Sizes a warm and a cold pipe, in which water may flow either way, for every hour of a year. It also gives the duty of the balancing stations, each customer's pump, and the heat exchanged with the ground. Rings, meshes and trees all work.
Nodes of the kind source are the balancing stations. Customers have peak_kw for heating, cool_kw for cooling, or waste_kw for cooling all year.
To link separate networks, give a layer of exchange stations under the advanced parameters: lines from one network to another, whose field kind is trade, transmission or dual.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/size_ambient.py" />
   <source>Exchange stations</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/size_pipes.py" />
   <source>Step 3: Size pipes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/size_pipes.py" />
   <source>Chooses a catalogue pipe for every trench, and the pump head, so that the network costs least and keeps every limit: velocity, enough pressure for each consumer, and the static pressures that the terrain causes. The gap says how far from the best possible design the result can be at most.
Use the layers from 'Build network', edited or not, or draw your own: what touches on the map is connected. Set fixed_dn or max_dn on a pipe to hold its size, or existing = 1 if it is already laid. An elevation model replaces the layers' heights.
Loops are sized in rounds and confirmed by simulation; they have no gap.
If no design exists, the message says why, where, and what would work.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/size_storage.py" />
   <source>Step 2: Size storage</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/size_storage.py" />
   <source>Sizes the stores that even out a net demand: one for each day's swing and one for the seasons, in kWh and m³. What no store can even out is the structural imbalance, which has to be produced.
Give either a profile file, or the time steps of 'Heating and cooling demand' or 'Size a cold network'. Use a whole year: a winter alone looks like a structural need for heat.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/size_storage.py" />
   <source>Storage over time</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/algorithms/size_storage.py" />
   <source>Dominant periods</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/ambient_styles.py" />
   <source>Mostly heating</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/ambient_styles.py" />
   <source>Mostly cooling</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/ambient_styles.py" />
   <source>Balancing station</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/destinations.py" />
   <source>the input '{label}'</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/destinations.py" />
   <source>The output '{label}' would overwrite {what} in {path}. Choose another file, or another layer of a GeoPackage.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/destinations.py" />
   <source>The output '{label}' cannot be written to {path}. Choose a file in a folder that exists and that you may write to.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/destinations.py" />
   <source>the output '{label}'</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Peak load (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Hot-water load (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Annual heat (MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Of that, hot water (MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Basis of the demand</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Pipe</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>From node</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>To node</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Kind</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Length (m)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Consumers downstream</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Lowest point (m)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Highest point (m)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Existing pipe (1 = yes)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Fixed DN</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Largest DN allowed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Cost factor</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Closes a ring (1 = yes)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Linear heat density from here on (MWh/m a year)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Pipe type</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>DN</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Inner diameter (mm)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Roughness (mm)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Pressure rating (bar)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Heat loss coefficient U1 (W/mK)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Heat exchange coefficient U2 (W/mK)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Load (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Flow (kg/s)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Velocity (m/s)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Pressure gradient (Pa/m)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Heat loss of the pair (W)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Investment (catalogue currency)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>On the critical route (1 = yes)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Node</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Height (m)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Plant capacity (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>From layer</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>From feature</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Supply pressure (bar)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Return pressure (bar)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Differential pressure (bar)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Supply temperature (°C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Return temperature (°C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Peak served while this pipe is shut (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Heat loss of the supply line (W)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Design: simultaneity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Design: ground temperature (°C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Design: fittings (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Design: substation pressure (bar)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Design: maximum pressure (bar)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Design: minimum pressure (bar)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Design: maximum velocity (m/s)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Design: return temperature (°C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Design: pump head (bar)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Design: currency and year of the pipes' prices</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Design: prices and rates</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Priced as (DN, bore, factors and type)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Replaces an existing pipe (1 = yes)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Network cost per MWh delivered</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Step</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Hours</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Heat loss (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Heat produced (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Coolest consumer's supply (°C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Pump head needed (bar)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Pump power (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Pump speed (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Pump efficiency (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Fuel (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Electricity made (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Exergy taken in (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Running cost per hour</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Date</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Start of the step</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Outdoor temperature (°C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Heating degree days</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Cooling degree days</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Share of the coldest day's heating</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Days a year with at least this load</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Estimated space heating (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Measured heat (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>All heat (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Cooling (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Asset</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Item</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Pipes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Quantity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Unit</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Unit price</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Cost</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>The price is an estimate (1 = yes)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Currency</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Kind of cost</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Paid every year (1 = yes)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Over the lifetime, not discounted</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Present value</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Year</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Investment and renewals</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Running cost</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Income</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Net cash flow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Running total</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Discounted cash flow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Discounted running total</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Substance</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>For heat loss (kg a year)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>For pumping (kg a year)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>For heat delivered (kg a year)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Total (kg a year)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Change of the price (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Change of the present value (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Lifetime cost of the network</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Change of the lifetime cost (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Case</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Value</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Rank</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Status</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Equivalent annual cost</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Heat loss (MWh a year)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Pumping (MWh a year)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Energy (MWh a year)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Exergy (MWh a year)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>CO2 (t a year)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Highest pressure (bar)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Gap to the optimum (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Why it cannot be built</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Warnings</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Network</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Water flows both ways (1 = yes)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Capacity by the simple method (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Capacity by the optimal method (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>DN by the simple method</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>DN by the optimal method</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Narrowest bore by Roossien's rule (mm)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Widest bore by Roossien's rule (mm)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Lost by the warm pipe (MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Lost by the cold pipe (MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>From the warm pipe to the cold (W)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Change along the warm pipe in winter (K)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Change along the cold pipe in summer (K)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Change of the warm pipe at standstill (K)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Taken from the network (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Given to the network (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Electricity of heat pumps and chillers (MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Flow (m³/h)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Worst step</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Head beyond the pump's curve (bar)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Head with the wider temperature difference (bar)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Head with a central booster (bar)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Water arrives off its temperature by (K)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Heating duty (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Cooling duty (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Heating duty (MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Cooling duty (MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>From network</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>To network</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Size (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Heat passed along the line (MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Heat passed against the line (MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Electricity of heat pumps and chillers (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Net demand (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Taken by exchange stations (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Ground temperature (°C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Lost by the warm pipe (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Lost by the cold pipe (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Cumulative imbalance (kWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Less the structural part (kWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Heat in one store for all (kWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>From the short-term store (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>From the seasonal store (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Production (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Period (hours)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Amplitude (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Share of all variation (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Issue</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Cause and remedy</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Layer</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/fields.py" />
   <source>Feature</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/job.py" />
   <source>Reading the layers</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/job.py" />
   <source>Writing the results</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/job.py" />
   <source>Issues: {counts}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/job.py" />
   <source>Writing the report {path} failed: {strerror}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Temperatures</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Warm pipe (°C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Customers who heat take their water from it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Cold pipe (°C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Customers who cool take their water from it. 10 K below the warm one is usual.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Customers</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Field with the annual cooling demand</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>It is spread over the cooling degree days. If not picked, cool_mwh is used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Field with the peak of cooling (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>If not picked, cool_kw is used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Field with the steady waste heat (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Cooling that lasts all year, as in a data centre. If not picked, waste_kw is used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Without it, only the peaks or the profiles are sized for.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Demand</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Measured profiles</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>A time column, and a column for each measured building, named after it. In kW unless the name ends in a unit such as (kWh). Negative values are cooling.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Field that names the measured buildings</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>If not picked, columns are named by the buildings' feature ids.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Customers have heat pumps and chillers</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Switch it off if your figures are already loads on the network. A field heat_pump with 0 does that for one customer.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Measured cooling profiles</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>For cooling that is metered apart. It must have the other file's time steps.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Heating supply in the buildings (°C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>On the coldest day; it falls to 30 °C on mild ones. A field heat_c overrides it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Hot water in the buildings (°C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>What the heat pumps must reach for it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Chilled water in the buildings (°C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>A field cool_c overrides it, as for a supermarket's freezers.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>COP, as a share of Carnot's (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Real machines reach 40 to 60%.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Approach of each heat exchanger (K)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>It adds to the lift at both the evaporator and the condenser.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Highest COP</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>It holds where the lift is small.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Both pipes are warmer in summer by (K)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>The temperatures above then hold in winter.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Share of the peaks that occurs at once (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>For the design peaks of winter and summer, which are checked beside the weather's hours.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Sizing</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Capacity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Both are worked out and shown; this one sizes the pipes.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Optimal: each section's largest flow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Simple: the larger of the two peaks</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>The cheapest pipe that copes is taken.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>In one line, before fittings. 50 to 200 is usual.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>No point exceeds this or its pipe's rating in any step.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>No point of either line falls below it in any step.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>At the first station. If not set, the lowest that works.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Several stations share the imbalance</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>With valves they share by their cap_kw, or equally. Without, one may heat while another cools.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>By valves</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>By friction alone</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>What each customer's own exchanger loses at its peak flow.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Rated head of the customers' pumps (bar)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>If set, those who would exceed its curve are listed. A field pump_bar overrides it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Rated flow of the customers' pumps (m³/h)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>If not set, each customer's own peak flow. A field pump_m3h overrides it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Efficiency of the pump (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Of pump, motor and drive together.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Try a temperature difference wider by (K)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>The report shows what that would do for the pumps and the heat pumps.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>The annual mean; the seasons follow the weather. If not set, the weather's mean, or 10 °C.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Gap between the two pipes (m)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>The wider it is, the less heat passes from the warm pipe to the cold.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Standstill (hours)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>The field still_k shows how far the warm pipe cools in this time, in winter.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Storage</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Profile of the net demand</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>A time column, and the net demand in kW: heating positive, cooling negative.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Period of the short-term store (hours)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>24 evens out each day, and 168 each week. The report names the dominant periods.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Column with the net demand</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Only needed where there are several, and none is called net_kw.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Network in the table of time steps</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/ambient.py" />
   <source>Its net_id, where there are several.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>From 'Simulate a year', or measured. If not set, it is estimated as in sizing.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>Price at which heat is sold (per MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>If set, the report adds cash flow, payback and the internal rate of return.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>Standing charge (per kW and year)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>Paid for each building's own peak load.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>Connection fee (per building)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>Paid once, at the start.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>Grant (% of the investment)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>It counts as income at the start, and leaves the costs as they are.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>Heat loss, if known (MWh a year)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>Pumping, if known (MWh a year)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>Own pipe catalogue</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>Prices the pipes afresh. If not given, their field capex holds, or else the bundled catalogues.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>Study</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>Vary</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>All other parameters are the same in every case.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>Maximum pressure</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>Target gradient</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>Supply and return temperatures</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>Pipe catalogue</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>Values, separated by semicolons</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>Bar gauge such as 6;10;16. Pa/m such as 100;200;400. Temperatures such as 80/50;70/40. Catalogues by file or name, such as steel_single_1;steel_twin_2+aluflex_twin. If empty, usual values are tried.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>Rank by</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>Energy, exergy and CO2 are those of heat loss and pumping.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>What sizing minimises</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>Lifetime cost</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>Energy</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>Exergy</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>Simulate a year for each case</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>Instead of sizing's estimate. It is always done for target gradients, and when you choose a weather file, strategy, plant or pumps.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>Allow pipes rated below the maximum pressure</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/appraisal.py" />
   <source>In a pressure study, they are then used wherever the pressure stays within their rating.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Hot water is made with</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>A storage tank spreads hot water over the day. An instantaneous heater draws at least 32 kW, but few run at once.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Storage tanks</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Instantaneous heaters</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Unit of the annual figure</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>A unit that is typed behind a value overrides this.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Base temperature for heating (°C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>The daily mean below which buildings are heated.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Indoor temperature (°C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>The heat that a building loses follows its difference to the outdoor temperature.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Field with the peak load (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Taken as the building's whole load, before any other figure.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Unit of the peak load</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Field with the annual heat consumption</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Degree days turn it into a peak where none is given.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Field with the heat loss coefficient (W/K)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Used where neither a peak nor a consumption is given.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Field with the heated floor area (m²)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Of all levels together. Without it, footprint times levels is used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Field with the number of levels</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>If empty, a field named building:levels or levels is used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Field with the building type</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Such as office or apartments. If empty, a field named building is used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Field with the year built</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Picks a dwelling's benchmark. If empty, a field named start_date is used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Field with the hot-water load (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Replaces the estimate for hot water, and adds to a given peak.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Heating degree days per year</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>At the base temperature. About 2,600 in eastern Germany, 2,000 in London, 1,500 in northern Italy.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Design outdoor temperature (°C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>The cold at which the peak load occurs.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Peak load of a point without data (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>For buildings that have neither a demand nor an area.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Levels of a building without data</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Unless its type has a usual number: 4 for blocks of flats, 1 for halls.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Smallest heated footprint (m²)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>A smaller building without a type or a demand counts as an unheated shed.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Hot water in the annual consumption (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>This part of a given consumption does not follow the weather. 0 is on the safe side for the peak; 10 to 15 is usual for homes.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Take the design temperature from the weather file</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Best with ten years or more: a typical year has no extreme cold.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Year in which the consumption was metered</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Its heating is corrected to an ordinary year of the weather file.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Degree days of the metered year</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>For that correction, where no weather file has the year.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Stop if figures look a thousand times off</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Switch it off for very large or very small consumers.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Own building benchmarks</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/demand.py" />
   <source>Columns type and kwh_per_m2_year. Adds types, or replaces bundled ones.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Streets</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>The lines along which mains may run.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Buildings</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Points or outlines, in any coordinate system.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Plant site</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>One feature for each plant.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Existing pipes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>They are reused at no cost, and keep their DN.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>A line for each trench, built or drawn.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Nodes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Points with the fields kind (source or consumer) and peak_kw.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Lines from one network to another. Their field kind is trade, transmission (from the higher network to the lower) or dual; cap_kw limits a trade.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>A table with the fields hours and net_kw, instead of a profile file.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Ground heights in metres, for the static pressures.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Elevation model</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Buildings with demand</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Issues</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Objective value (money, or MWh or tonnes per year)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Pump head (bar)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Investment in pipes and pumps</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Buildings connected</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Buildings left out</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Cooling degree days per year</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Mean temperature (°C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Highest heat load of any step (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Heat over the year (MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Cooling over the year (MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Heat loss over the year (MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Pumping over the year (MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Fuel over the year (MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Electricity made over the year (MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Exergy taken in over the year (MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Running cost of the year</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Capacity that the plants lack (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Investment in pipes, pumps, plants and connections</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Total cost of ownership, not discounted</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Present value of all costs</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Lifetime cost of the network, as in sizing</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Cost per MWh delivered</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Net present value: income less costs</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Payback time (years)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Internal rate of return (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Exergy of heat loss and pumping (MWh a year)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>CO2 of heat loss and pumping (t a year)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Pressure, gradient or supply temperature of the best case</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Cases that can be built</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Heating duty of the stations (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Cooling duty of the stations (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Investment in pipes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Pumps beyond their curve</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Capacity of one store for all (kWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Structural imbalance, positive for heating (kWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Volume of one store for all (m³)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Capacity of the short-term store (kWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Capacity of the seasonal store (kWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Charging power (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Discharging power (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Steady production left, positive for heating (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Dominant period (hours)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Least possible length of new mains (m)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Name of the project</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>It heads the report.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>Report</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layers.py" />
   <source>HTML files (*.html)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>Snapping tolerance (m)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>A line that ends this close to another is joined to it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>Layout</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>Routing</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>The lowest cost weighs the length of trench against the wider pipes, heat loss and pumping that long routes bring.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>Lowest cost</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>Shortest trench</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>Shortest paths</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>Longest service pipe (m)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>Buildings farther from a street are left out and listed.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>Least linear heat density (MWh per metre and year)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>If set, only the buildings that sell this much per metre of trench are connected. 1 to 2 is usual.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>If set, only the buildings that pay for their pipes over the lifetime are connected.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>Field that marks required buildings</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>With 1 or yes, a building is connected even if it does not pay.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>Field with each plant's capacity (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>Empty or 0 means unlimited. If not picked, a field named cap_kw is used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>Field with the existing pipes' DN</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>If not picked, the field named dn is used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>Trench for closing rings (m)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>Up to this much is added where a second feed protects the most load.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>Time limit of the routing (s)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>For proving the shortest trench or the best choice of customers.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>Longest gap in the streets to bridge (m)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>Streets that are cut off from the plant are joined across their narrowest gap, if it is no longer than this.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>Greatest distance from a plant to a street (m)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>A plant is joined to the nearest street by a straight pipe.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>Merge taps closer than (m)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>Service pipes that leave the main this close together share a junction. 0 switches it off.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>Let buildings far from a street share a spur</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>One main off the street replaces long service pipes that would run side by side.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>Cost factor of each street</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>A field or expression: 1 is ordinary, 2 twice as dear, 0 forbids the street. Empty values count as ordinary.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>Keep out of motorways</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/layout.py" />
   <source>By OpenStreetMap's field highway. A cost factor overrides this.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/options.py" />
   <source>not set</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/options.py" />
   <source>{name} is '{parameters}'. Give a number such as 1.5.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/options.py" />
   <source>yes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/options.py" />
   <source>no</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/options.py" />
   <source>Tables (*.csv *.txt *.tsv *.dat *.epw *.xlsx *.xls *.ods);;All files (*.*)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/reading.py" />
   <source>Reading</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/reading.py" />
   <source>Decimal mark in text</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/reading.py" />
   <source>Only needed where a number such as 1.234 could be read both ways.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/reading.py" />
   <source>Detect</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/reading.py" />
   <source>Point (1,234.5)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/reading.py" />
   <source>Comma (1.234,5)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/reading.py" />
   <source>Order of dates in tables</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/reading.py" />
   <source>Only needed where dates such as 01/02/2024 could be read both ways.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/reading.py" />
   <source>Day first</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/reading.py" />
   <source>Month first</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/reading.py" />
   <source>Code page of tables that are not Unicode</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/reading.py" />
   <source>Such as cp1250. Only needed where names come out misspelt.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>If not set, the design's, which the plant's node records.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>If not set, that of water at each pipe's temperature.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Bypass keeps each consumer at (°C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>A thermostatic bypass lets water through when the supply would be cooler. If not set, there is none.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Supply that consumers need (°C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>If not set, 50 °C or 5 K above the return, but at most halfway to the supply.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Most head that the pump can give (bar)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Simultaneity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>How much of the buildings' summed peaks occurs at once.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>As designed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Constant density (kg/m³)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Constant viscosity (mPa s)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Heat capacity (J/kgK)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>If not set, that of water between supply and return.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Load</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Load, as a share of the peak</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>1 is the coincident peak; a summer day is about 0.07.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Consumers hold</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>To hold the return, they draw more water when their supply is cooler.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>The return temperature</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>The design's temperature difference</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>In the currency of the other prices.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Operation</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Operating strategy</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>With both variable, each step gets its best supply temperature.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Variable flow, constant supply temperature</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Both variable</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Variable supply temperature, constant flow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Both constant</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Without a weather file, the load-duration table is used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Hourly</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Daily</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Averages of several days, and the peak day's hours</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Load-duration table</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Plant</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>An ideal source has no fuel; its heat has a price.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Ideal source</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Boiler</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Back-pressure CHP</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>With both variable, minimise</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Of plant and pumps together, less the electricity that a CHP plant makes.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Heating curve</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Outdoor and supply temperatures, such as -10:90; 15:70. It sets the supply temperature in the two strategies that vary it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Lowest supply temperature (°C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>If not set, between 55 and 65 °C, or 10 K above the summer's return.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Return temperature at no load (°C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>The return moves from this to the design's as the load rises. If not set, it is constant.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Days in an average</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>For the time steps that average several days.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Own load-duration table</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Columns: load_factor (0 to 1) and hours at that load. It replaces the weather.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Year of the weather</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>A cold year then needs more than the annual demand. If not set, the most ordinary one.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Price of fuel (per MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Revenue from CHP electricity (per MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Of one pump. If not set, what the design needs.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Pumps</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Pump control</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>A real pump loses efficiency away from its best point; the ideal one does not.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Variable speed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Fixed speed, throttled</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Ideal</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Pumps in parallel</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>They share the flow. Only as many run as is best.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Pumps in series</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>They share the head.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Separate summer pump</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>A small one, for up to a quarter of the peak flow.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Rated flow (m³/h)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/simulation.py" />
   <source>Rated head (bar)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Investment</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Heat loss</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Energy (heat loss and pumping)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Danish</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Winter (2001)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Constant factor</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>None</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>At the plant, at peak load.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>The lower it is, the less water must flow.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Maximum pressure (bar gauge)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>No point exceeds this or its pipe's rating, even with the pump at full head and all valves shut. Every 10 m of height takes about 1 bar of it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Pipe catalogues</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Tick several to have them mixed, such as flexible pipe and steel.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Method</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>The rules of thumb may break pressure limits; the issues show where.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Optimise</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Rule of thumb: target gradient</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Rule of thumb: velocity limit</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Minimise</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Lifetime cost is pipes and pump, plus discounted heat loss and pumping.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Leave out buildings that cannot be served</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Instead of stopping when no design keeps the limits. They are listed. For the optimiser only.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Used instead of the ticked catalogues. Columns: name, dn, inner_mm, outer_mm, casing_mm, insulation_w_mk, roughness_mm, rating_bar, cost_per_m.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Use the ticked catalogues beside my own</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>All prices must be in one currency.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Minimum pressure (bar gauge)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>At the highest point with the pump off; also the margin to boiling.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Holding pressure (bar gauge)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>In the return at the plant. If not set, the lowest that works.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>If not set, it is chosen together with the pipes.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Differential pressure per substation (bar)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Every consumer gets at least this at design flow.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Maximum velocity (m/s)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>In any pipe, at design flow.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Maximum velocity in service pipes (m/s)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Lower than in mains, because of noise in the building.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Maximum pressure gradient (Pa/m)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>In the supply line, before fittings. If not set, there is no such limit.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Target gradient (Pa/m)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>For the rule of thumb: each pipe is the narrowest that stays below it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Pressure loss of fittings (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Added to the friction of the straight pipes.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Constant simultaneity factor</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>For pipes that feed more than one consumer.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>The annual mean at the pipes' depth.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Soil</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Wet soil conducts heat away faster.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Measured soil conductivity (W/mK)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Used instead of the soil's.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Cover above the pipes (m)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>From the surface to the top of the casing.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Existing pipes may be replaced</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Otherwise they stay, and the overloaded ones are listed.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Cost of a replacement (% of a new pipe)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>More than 100 pays for removing the old pipe.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Reserve in rings (% of their largest flow)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Every pipe of a loop can carry this much. With 0, the cheapest design shrinks part of each loop until it is of no use in an outage.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Check the outage of each ring pipe</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>The field outage_pct then holds the share of the peak that is still served.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Accepted gap to the optimum (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>The search stops when no design can be more than this much better. 0 asks for a proven optimum, which takes long in a town.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Time limit of the search (s)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>After it, the best design so far is returned, with its gap.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Solver</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>HiGHS where it is installed, else CBC.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Automatic</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>In the pipe catalogue's currency, which is the euro for the bundled ones.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Prices</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Cost of heat at the plant (per MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Price of electricity (per MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Price of the pump (per kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Discount rate (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>With an inflation rate of 0, give the rate above inflation. 0 counts every year in full.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Inflation rate (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>All prices, and the tariff, rise by this much each year.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Lifetime of the network (years)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Heat loss and pumping are paid for this long.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Lifetime of the pump (years)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>It is bought again after this time.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Price of CO2 (per tonne)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Added to the prices of heat and electricity, by their emission factors.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Own price catalogue</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Columns: item, price, unit, currency, year. Its prices replace those set here and the bundled ones for plant, substations and upkeep. Start from a copy of the plugin's catalogues/prices.csv.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Exchange rate into the pipes' currency</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Only needed where the pipes and the price catalogue have different currencies. It multiplies the price catalogue's prices.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Own emission factors</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Columns: substance, heat, electricity, unit (such as g/kWh). If not given, Copenhagen's of 2010 are used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Exergy factor of heat</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Tol uses 0.17. If not set, the Carnot factor against the ground.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>Exergy factor of electricity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/sizing.py" />
   <source>1, unless you count the losses of making it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/weather.py" />
   <source>EPW, DWD, KNMI, PVGIS, Open-Meteo or degreedays.net, or any table with dates and temperatures for at least a year.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/weather.py" />
   <source>Weather</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/weather.py" />
   <source>Weather file</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/weather.py" />
   <source>It replaces the degree days.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/weather.py" />
   <source>Column with the temperature</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/weather.py" />
   <source>Only needed where the file has several, or none with a usual name.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/weather.py" />
   <source>Unit of the temperatures</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/weather.py" />
   <source>Only needed where the file does not say.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/weather.py" />
   <source>Base temperature for cooling (°C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/weather.py" />
   <source>The daily mean above which buildings are cooled.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/weather.py" />
   <source>Degree days</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/weather.py" />
   <source>Only this year</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/weather.py" />
   <source>If not set, the average of all years.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/weather.py" />
   <source>Profiles</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/weather.py" />
   <source>Time step</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/weather.py" />
   <source>Hourly profiles follow the temperature through the day, if the file has it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/weather.py" />
   <source>A cold year then needs more than the annual demand. If not set, the most ordinary year is used, and profiles add up to the annual demand.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/weather.py" />
   <source>If not picked, columns are named by feature id.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/parameters/weather.py" />
   <source>It is spread over the cooling degree days.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/raster.py" />
   <source>Layer '{name}' is a picture or a web map, not an elevation model. Use a raster whose single band holds heights in metres.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/raster.py" />
   <source>The elevation model is very fine, and is read at 1/{thinning} of its resolution.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/raster.py" />
   <source>The elevation model '{name}' is in feet, and was converted to metres.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/raster.py" />
   <source>The elevation model '{name}' cannot be read. Check its file.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reading.py" />
   <source>The expression {expression} fails for feature {id} of layer '{name}': {evalerrorstring}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reading.py" />
   <source>there is no field '{unknown}'</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reading.py" />
   <source>The expression {text} does not work on layer '{sourcename}': {problem}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/ready_models.py" />
   <source>From streets to appraisal</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/ready_models.py" />
   <source>Designs a network, runs it through a year, and appraises it with that year's heat loss and pumping.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/ready_models.py" />
   <source>Pressure study</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/ready_models.py" />
   <source>Lays out a network, and sizes it for each maximum pressure in bar, such as 6;10;16. Tick a flexible and a steel catalogue to see where each pays.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/ready_models.py" />
   <source>Extend an existing network</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/ready_models.py" />
   <source>Connects new buildings, reusing the pipes in the ground. Give the old customers too, so that their load counts. The issues show which existing pipes are overloaded.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/ready_models.py" />
   <source>Cold network in six steps</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/ready_models.py" />
   <source>Roossien's design guide from end to end: demand, storage, layout, capacity, pipe sizes and pumps. The buildings need the fields that 'Step 1: Heating and cooling demand' describes.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/ready_models.py" />
   <source>Ready models</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Cold two-way network design</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Energies are those of {hours:,.0f} hours.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Only the peaks were sized.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>{count:,} customers share {metres:,.0f} m of trench at {warm:g}/{cold:g} °C. Water flows both ways in {share:.0%} of it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Capacity, simple method</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Optimal method, mean of the mains</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Stations heat with</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Stations cool with</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Highest pump head</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Highest pressure</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Heat pumps and chillers</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Map of the network, coloured by DN</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Heating in the buildings</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Cooling in the buildings</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Electricity of heat pumps and chillers</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Taken from the network</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Given to the network</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Peak (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Each kWh of electricity gives {ratio:.1f} kWh of heating and cooling.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Load on network {number}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Taken</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Given</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Stations' duty</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Load on the network</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Balancing stations</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Station</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Stations of one network work against each other for {energy} MWh. Valves would save that.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Trade</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Transmission-distribution</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Dual balancing</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Linked networks</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>The links form a hierarchy.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>The links form a mesh.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Every network has a way to balance.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Exchange station</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Networks</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Ahead (MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Back (MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Each network alone</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Linked</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Saved</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>What linking saves</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Production</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Capacity and pipe sizes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>The simple method gives every main the larger of the heating and the cooling peak. The optimal method gives each section its own largest flow. The rule is Roossien's equation 3.5, whose upper end is his equation 7.1.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Simple</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Optimal</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>used</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>none fits</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Capacity (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Bore by the rule (mm)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Widest bore (mm)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Trench (m)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Metres of trench by DN</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Size</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Type</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Mains (m)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Service pipes (m)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Top velocity (m/s)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Top gradient (Pa/m)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>With a central booster of up to {head:.2f} bar</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>A booster would not help</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Customers' pumps</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Highest pump head (bar)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>With a temperature difference {kelvin:g} K wider</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>The pumps use {pumping} MWh. The wider difference, if kept all the time, would cost the heat pumps and chillers {more} MWh more.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Customers with the highest heads</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Head (bar)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Heat exchanged with the ground</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Warm pipe</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Cold pipe</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Both</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Highest loss (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Highest gain (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Lost (MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Gained (MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>The ground lies between {low:.1f} and {high:.1f} °C.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>{power} kW pass from the warm pipe to the cold one.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>At the peaks, water reaches the customers who then draw most at worst {drift:.2f} K off its temperature.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Standing still for {hours:g} hours in winter, the warm pipe cools by up to {mains:.1f} K in the mains, and by {any:.1f} K in any pipe.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Heating (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Heating (MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Cooling (MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Assumptions</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Each step is a steady state. Every customer holds the temperature difference, and pumps its own water. Stations close the balance of mass and heat, and have pumps of their own.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Beside the time steps, pipes carry the design peaks of winter and summer, with waste heat available.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Heat loss is that of pipes held at their temperatures. It is overstated for bare pipes at low flow.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>A trade station passes heat whenever one network has it to spare and the other lacks it. Linked networks have the same temperatures; the heat pump that a real station needs for that is not counted.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/ambient.py" />
   <source>Pump curves are typical ones. Prices of plastic pipes are estimates.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Appraisal of a district heating network</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>The network serves {count:,} buildings through {metres:,.0f} m of trench. With plant and connections it costs {investment} to build. Over {years} years, its heat costs {cost} per MWh delivered.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Costs are discounted at {discount:g}%, with {inflation:g}% inflation.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Heat is sold for {tariff} per MWh.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Running cost a year</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Heat delivered a year</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Heat loss a year</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Of that, for the network</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Net present value</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Payback</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Discounted payback</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Internal rate of return</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>none</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>{share:.0%} of the present cost rests on Heatmain's planning estimates, which the bill and the price catalogue mark. Replace them with local prices before deciding.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>not in {years} years</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>{years:.1f} years</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Service pipe</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Main</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source> (existing)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source> (replacement)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Total</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>A metre is one of trench, with supply and return, installed. * marks an estimated price.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Installation</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Investment by size</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Fixed running cost</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Variable running cost</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Total cost of ownership</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Over {years} years in today's prices, with renewals, and not discounted.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Present value of the costs</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Cost breakdown</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>At the start</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Each year</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Share</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Pipes, pumps, heat loss and pumping, with their CO2, come to {cost}. This is the network's lifetime cost, as sizing defines it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>The cash flow turns more than once, so it has several rates of return. Go by the net present value.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Selected years, each in its own prices. The table 'Cash flow' has them all.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Losses and emissions</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Pumping</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Of the heat delivered</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Emissions (kg a year)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Heat delivered</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Sensitivity to prices</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Present values, with one price changed at a time and the design as it is.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Change of all costs (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Change of the network's cost (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Everything is built, and every building connected, at the start. Running costs and income fall at each year's end. There are no taxes or loans.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>What wears out within the lifetime is bought again. Nothing has a value at the end.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>The equivalent annual cost and the cost per MWh are in today's prices, and rise with inflation.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Unless they are given, heat loss is that of the design temperatures all year, and pumping follows Lystrup's load-duration curve, as in sizing.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>A plant is priced by its stated capacity, or else by its peak. Substations are priced by each building's own peak. Existing pipes cost only their upkeep.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Prices of the pipes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>not stated</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/appraisal.py" />
   <source>Source</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/charts.py" />
   <source>Critical route</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/charts.py" />
   <source>Pressure (bar gauge)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/charts.py" />
   <source>Distance from the plant (m)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/charts.py" />
   <source>Height of water column (m)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/charts.py" />
   <source>Terrain</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/charts.py" />
   <source>Pressure limit</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/charts.py" />
   <source>Pump on, no flow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/charts.py" />
   <source>Supply</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/charts.py" />
   <source>Return</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/charts.py" />
   <source>Pump off</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/charts.py" />
   <source>million</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/charts.py" />
   <source>thousand</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/charts.py" />
   <source>money</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/cost_charts.py" />
   <source>Present value ({unit})</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>District heating network design</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>{value:,.1f} t a year</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>{value:,.1f} MWh a year</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>unknown</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>Trench</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>Peak at the plant</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>Investment, pipes and pump</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>Loss, of the heat produced</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>Supply and return</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>Pump head</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>Linear heat density</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>It breaks limits.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>It keeps every limit.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>The network has loops, so it was sized in rounds and confirmed by simulation. It keeps every limit, with no claim to be the cheapest.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>Sized by a rule of thumb, with no claim to be the cheapest.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>these routes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>these routes and design flows</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>{objective}: {value}, the proven optimum for {scope} ({solver}).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>{objective}: {value}. No choice of pipes for {scope} gets below {bound}, so the gap to the optimum is at most {gap:.2g}% ({solver}).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>Metres by DN</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source> (price estimated)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>Pressure along the critical route</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>The critical route leads to the consumer with the least pressure to spare.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>Consumers</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>Holding pressure (bar)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>Pump (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>Pressure diagram</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>Diagrams are drawn for the largest plants only.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>This design</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>Best target gradient ({targets} Pa/m)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>Pumping a year</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>The optimum saves {saving} ({share:.2%}) against the best single target gradient that keeps every limit. Objective: {objective}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>No single target gradient keeps every limit.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>Loops</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>Loops: {count}. Each of their new pipes can carry {reserve:g}% of its loop's largest flow.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>Worst pipes to lose (pipe_id)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>Peak load still served</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>Pipes follow the ground, from {low:.0f} to {high:.0f} m.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>The ground is taken as flat. Every 10 m of real height takes about 1 bar.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>Design flows carry the coincident peak and the heat lost downstream, at the plant's temperatures. No pipe is wider than the one that feeds it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>Friction is by Darcy-Weisbach and Colebrook. Heat loss is by EN 13941 for single pipes two casings apart and by Wallentén for twin pipes, in soil of {soil:g} W/mK, and is the same all year.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>A variable-speed pump holds the substation's pressure at the worst consumer, over Lystrup's load-duration curve, fitted to the annual demand where that is known.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/design.py" />
   <source>Substations, the plant and the heat that is sold are not in the costs. The default prices of heat, electricity and pumps are planning estimates.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>each</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>The exergy of lost heat is {factor:.3f} of its energy (Carnot, against the ground).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>The exergy of lost heat is {factor:.3f} of its energy, as set.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>Pipes, installed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>Pumps, with renewals</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>price</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>pressure rating</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>highest temperature</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>casing wall</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>gap</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>roughness</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>insulation</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>year</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>Plants</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>Connections</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>Pipes, extra for each section</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>Pipes, yearly upkeep</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>CO2 of heat loss and pumping</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>Plants, installation</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>Plants, capacity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>Plants, yearly upkeep</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>CO2 of the heat delivered</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>Connections, installation</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>Connections, substation capacity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>Connections, yearly upkeep</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>Connections, running</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>Heat</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>Electricity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>Fuel</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/labels.py" />
   <source>Electricity sold</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/sections.py" />
   <source>Nothing was left out, repaired or over a limit.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/sections.py" />
   <source>Count</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/sections.py" />
   <source>The first of them</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/sections.py" />
   <source>none marked</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/sections.py" />
   <source>File</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/sections.py" />
   <source>Estimated figures</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/sections.py" />
   <source>Price catalogue</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/sections.py" />
   <source>yearly</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/sections.py" />
   <source>Price</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/sections.py" />
   <source>Life (years)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/sections.py" />
   <source>Originally</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/sections.py" />
   <source>CO2 is {heat:g} kg per MWh of heat and {electricity:g} per MWh of electricity. Source of the emission factors: {sources}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>Heating is positive and cooling negative. A store is charged when it takes heat in.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>The figures are those of the time steps. A network's design peaks may be higher.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>Stores lose nothing, end as they began, and use the whole difference between warm and cold. A volume is that of water; an aquifer needs more.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>A store holds the range of the cumulative imbalance, less its structural part. The short-term store evens out each period by itself, and the seasonal store the periods' means.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>Storage and balancing</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>Heating and cooling cancel out, so storage alone can balance them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>Even with storage, {energy} of heat must be produced.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>Even with storage, {energy} of heat must be got rid of.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>The net demand in '{name}' covers {hours:,.0f} hours in {steps:,} steps.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>One store for all</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>Short-term store</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>Seasonal store</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>Structural imbalance</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>Stores</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>Capacity (kWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>Water (m³)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>Charging (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>Discharging (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>Shifted (MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>Production left to supply</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>Without storage</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>With the short-term store</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>With both stores</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>Net demand</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>Cumulative imbalance</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>Less the structural part</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>Where the short-term store works hardest</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>No period stands out.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>Days</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/storage.py" />
   <source>Of all variation</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/study.py" />
   <source>Design study: maximum pressure</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/study.py" />
   <source>Design study: target gradient</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/study.py" />
   <source>Design study: temperatures</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/study.py" />
   <source>Design study: pipe catalogues</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/study.py" />
   <source>{built} of {count} cases can be built. The best is {case}. {figure}: {value}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/study.py" />
   <source>It serves {count:,} buildings. Cases that serve fewer are not counted in the figures that follow.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/study.py" />
   <source>The best case lies at an end of the values tried, so a better one may lie beyond.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/study.py" />
   <source>Lowest: {figure}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/study.py" />
   <source>The optimiser finds a design that keeps every limit: {value}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/study.py" />
   <source>The optimiser's design, run in the same way, comes to {value}: {share:.1%} less.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/study.py" />
   <source>The optimiser's design, run in the same way, comes to {value}: {share:.1%} more. It minimises sizing's estimate of the year, which differs from this simulation.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/study.py" />
   <source>Pipes and pumps</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/study.py" />
   <source>Heat loss (MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/study.py" />
   <source>Pumping (MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/study.py" />
   <source>Exergy (MWh)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/study.py" />
   <source>Heat loss, pumping, exergy and CO2 are those of a year.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/study.py" />
   <source>The issues layer is the best case's. Size another case by itself to see its own.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/study.py" />
   <source>The best case: {case}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/study.py" />
   <source>Every case starts from the same routes and loads. The lifetime cost is the present value of pipes, pumps, heat loss and pumping; plant and substations are not in it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/study.py" />
   <source>Each design is simulated through a year. With a boiler or CHP plant, the cost includes the fuel for all heat, less the electricity sold; the price of heat then only guides the sizing.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/study.py" />
   <source>Heat loss is that of the design temperatures all year, and pumping follows Lystrup's load-duration curve, as in sizing.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/study.py" />
   <source>Each pressure level, in bar gauge, uses only pipes of at least that rating.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/study.py" />
   <source>Prices are the same at all temperatures, and the buildings can work with each.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/study.py" />
   <source>Each design is within {gap:.2g}% of its optimum, so smaller differences mean nothing.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/time_charts.py" />
   <source>Days from the start</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/time_charts.py" />
   <source>Hours from the start</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/time_charts.py" />
   <source>shaded: the range of the steps</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>Each step is a steady state, interpolated between states that were solved in full. The ground's temperature is the same all year.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>Hot water is constant, and all consumers' space heating follows the same curve.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>Exergy is what plant and pumps take in, less the electricity made: the heat of an ideal source by Carnot against the ground, and fuel at 1.04 times its energy.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>Plant efficiencies are Pirouti's. Pump curves are typical ones, not a maker's.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>A year of operation</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>Highest load at the plant</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>Exergy taken in</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>Price of the pumps</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>Electricity made</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>Revenue from it</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>{hours:,.0f} hours in {steps:,} steps.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>Load duration</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>Produced</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>Delivered</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>Lost</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>Supply temperature</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>Supply at the plant</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>Coolest consumer</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>Return at the plant</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>Flow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>At the plant</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>Hours, from the highest load to the lowest</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>Power (kW)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>{a} in parallel, {b} in series</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>Summer pump</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>Duty point at full speed: {flow:,.1f} m³/h at {head:.2f} bar, taking {power:,.1f} kW at {efficiency:.0%} efficiency.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>Pump and system curves</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>System curve</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>Pumps at {speed:.0%}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/reports/year.py" />
   <source>Duty point</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/requirements.py" />
   <source>Heatmain needs these Python packages, which are missing, too old or broken: {names}. Install them for the Python that QGIS uses (on Windows, in the OSGeo4W Shell) with 'python3 -m pip install --user {packages}', without upgrading numpy, and restart QGIS.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/samples.py" />
   <source>The sample cannot be written to {path}. Choose an empty folder.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/simulation_styles.py" />
   <source>bar differential</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/spreadsheets.py" />
   <source>In {file}, an apostrophe was put before text that a spreadsheet would run as a formula. XLSX and GeoPackage keep such text as it is.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/styles.py" />
   <source>Consumer</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/styles.py" />
   <source>Junction</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/styles.py" />
   <source>Unheated</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/styles.py" />
   <source>Other</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/writing.py" />
   <source>Writing {destination} failed: {lasterror}. Check the disk's space and that no other program has the file open, or use a GeoPackage.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/writing.py" />
   <source>no reason was given</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/customers.py" />
   <source>Its dhw_kw is too large to last all year, so it was taken as a peak, and hot water as {share:.0%} of its heat. Give the yearly hot water in a field 'dhw_mwh'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/customers.py" />
   <source>buildings</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/customers.py" />
   <source>Layer '{layer}' has no field peak_kw, so no building heats. Run 'Estimate demand' first.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/demand.py" />
   <source>With this change in summer, the cold pipe would freeze. Make it smaller.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/demand.py" />
   <source>No customer in layer '{layer}' has a load. Give heating in kW in a field 'peak_kw', cooling in 'cool_kw' or waste heat in 'waste_kw', or give a profile.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/demand.py" />
   <source>The loads follow the weather of {year}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/demand.py" />
   <source>Its yearly demand is more than its peak gives in a whole year. The yearly figure was used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/demand.py" />
   <source>When feature {feature} of '{layer}' needs its heating or cooling depends on the weather. Give a weather file, or a profile for it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/demand.py" />
   <source>Without a weather file, only two states were sized: all heating in winter, and all cool_kw in summer. Give cooling that goes on while others heat as waste_kw, or give a weather file.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/demand.py" />
   <source>Without a weather file, customers that have no profile need their peak all the time, so heating and cooling always offset each other. Give a weather file to see the seasons.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/flows.py" />
   <source>The flows round the loops do not settle. Check the fixed pipes' sizes.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/links.py" />
   <source>feature {feature} of '{layer}'</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/links.py" />
   <source>The exchange station ({link}) is of the kind '{word}'. Use trade, transmission or dual.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/links.py" />
   <source>The exchange station ({link}) must be one line, from one network to another. Redraw it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/links.py" />
   <source>Both ends of the exchange station ({link}) lie on one network. Linked networks must be hydraulically separate: remove the pipes that join them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/links.py" />
   <source>Transmission stations balance networks in a circle, so that none is left to balance them: {links}. Draw each from the higher network to the lower, or make one a trade station.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/net_demand.py" />
   <source>Give either a profile file or a table of time steps, but not both.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/net_demand.py" />
   <source>{name} has no loads over time. Give the step that made it a weather file or a profile.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/net_demand.py" />
   <source>The steps last {hours:g} hours or more, so nothing is known of shorter swings, and no short-term store was sized.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/net_demand.py" />
   <source>By its name, {column} is cooling, and so counts as negative.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/net_demand.py" />
   <source>It is not clear which column of {file} holds the net demand: it has {columns}. Name one in the advanced parameters, or call it net_kw.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/net_demand.py" />
   <source>time steps</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/net_demand.py" />
   <source>Table '{layer}' has no network {wanted:g}. It has {networks}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/net_demand.py" />
   <source>Table '{layer}' has the networks {networks}. Storage was sized for {wanted:g}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/net_demand.py" />
   <source>Feature {feature} of '{layer}' lacks its load, or has another length of step than the rest. Correct it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/network.py" />
   <source>Finding the peaks</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/network.py" />
   <source>Choosing the pipes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/network.py" />
   <source>Running through the steps</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/profiles.py" />
   <source>column '{column}' of {file}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/profiles.py" />
   <source>The profiles have different time steps: {a:,} minutes in {first}, and {b:,} in {other}. Bring them to one step, since they are added up step by step.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/profiles.py" />
   <source>The profiles have different lengths or dates: {first} covers {a:,.6g} hours from {a_start}, and {other} {b:,.6g} hours from {b_start}. Cut or fill them to one period.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/profiles.py" />
   <source>values</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/profiles.py" />
   <source>Use longer steps.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/profiles.py" />
   <source>The profiles and the weather have different lengths: {first} covers {hours:,.6g} hours, and the weather a year. Give a whole year, or leave the weather file out.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/profiles.py" />
   <source>The profiles cover {years:.1f} years. Only {year} was used; leave the weather file out to use them all.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/profiles.py" />
   <source>The profiles have steps of {minutes:,} minutes, and were brought to the weather's hours. Peaks that are shorter than either step are not seen.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/profiles.py" />
   <source>{count:,} of {all:,} steps are missing in {column}. Fill them in.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/profiles.py" />
   <source>{count:,} of {all:,} steps are missing in {column}, and were interpolated.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/results.py" />
   <source>Its pump falls {over_bar:.2f} bar short. It needs up to {head_bar:.2f} bar ({worst_time}), at {flow_m3h:,.3g} m³/h. Check its rated flow and head, or see the report for a booster.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/results.py" />
   <source>At the peak, its water arrives {drift_k:.1f} K off its temperature. It takes better insulated or shorter pipes.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/results.py" />
   <source>The station has {cap_kw:,.0f} kW, and must heat with {duty_h_kw:,.0f} and cool with {duty_c_kw:,.0f}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/results.py" />
   <source>No water ever flows in this pipe, yet it was sized and priced. Delete it unless it is a reserve.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/results.py" />
   <source>The station has {capacity:,.0f} kW, and must pass {load:,.0f}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/results.py" />
   <source>The issues layer shows problems: {counts}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/results.py" />
   <source>At times, some stations heat with {power:,.0f} kW while others cool with as much. Larger links, or a smaller cap_kw of the stations beside them, would save that.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/results.py" />
   <source>The wider temperature difference that was tried would freeze the cold pipe.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/selection.py" />
   <source>DN {dn} is so narrow for {load:,.0f} kW that no design keeps the pressure limits. Free the size of {pipe} (its existing, fixed_dn or max_dn), or connect less.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/selection.py" />
   <source>A holding pressure of {given:g} bar does not keep {pipe} above the minimum pressure; it needs at least {needed:.2f}. Raise it, or leave it empty.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/selection.py" />
   <source>No choice of pipes keeps the pressure limits: {pipe} sees {top:.2f} bar, and may take {limit:g}. The network spans {height:.0f} m of height. Raise the maximum pressure, choose stronger pipes, or part it into networks with an exchange station between them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/selection.py" />
   <source>No catalogue pipe is wide enough for the {load:,.0f} kW of {pipe}; the widest is DN {dn}. Add a catalogue with wider pipes, widen the temperature difference, or add a ring or station.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/selection.py" />
   <source>DN {dn} runs at up to {velocity:.2f} m/s and {gradient:,.0f} Pa/m, which is over the limit. Free its size, or connect less.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/settings.py" />
   <source>The warm pipe ({warm:g} °C) must be warmer than the cold one ({cold:g} °C). Check whether they are swapped.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/size.py" />
   <source>Tracing the network</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/size.py" />
   <source>Working out the loads</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/size.py" />
   <source>This customer has neither heating nor cooling, and was connected without load.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/size.py" />
   <source>The pumps have a rated flow but no rated head, so no curve was checked.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/timeline.py" />
   <source>winter peak</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/timeline.py" />
   <source>summer peak</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/trace.py" />
   <source>balancing stations and the customers</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/trace.py" />
   <source>Only a consumer's demand counts, so this one was ignored. Set its kind to consumer.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/trace.py" />
   <source>layer '{layer}'</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/trace.py" />
   <source>A network has no way to balance its heating and cooling: that of {where}. Add a point of the kind 'source' on one of its pipes as a balancing station, or close the gap to a network that has one, or draw a transmission or dual exchange station to it. A trade station cannot balance.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/trace.py" />
   <source>An end of the exchange station ({link}) is not within {metres:g} m of a pipe. Move it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/ambient/trace.py" />
   <source>The exchange station ({link}) leads to pipes without a customer. Add one, or delete the station.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/appraise.py" />
   <source>Pricing the network</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/appraise.py" />
   <source>The known heat loss or pumping is more than all heat delivered. Check that it is in MWh.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/appraise.py" />
   <source>The network was sized with other prices or rates ({then}) than are used here ({now}).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/appraise.py" />
   <source>This is a cold network. Its cooling, heat pumps and customers' pumps are not appraised.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/duty.py" />
   <source>The network of {plant} needs {need:,.0f} kW, but {stated:,.0f} kW of new plant were priced, as cap_kw states. Empty that field, or mark a plant that stands already with 1 in a field 'existing'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/duty.py" />
   <source>{count} consumers have no annual_mwh, such as {consumer}. Each was taken to use its share of the peak for {hours:,.0f} hours, as in Lystrup.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/duty.py" />
   <source>At peak load</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/duty.py" />
   <source>The network of {plant} needs {needed:.2f} bar of pump head, not the {designed:.2f} of its design. The larger pump was priced.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/emissions.py" />
   <source>the unit '{unit}' is unknown. Use g/kWh, mg/kWh or kg/MWh.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/emissions.py" />
   <source>each substance needs a name of its own. Correct this row.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/emissions.py" />
   <source>emission factors must not be negative. Correct this row.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/emissions.py" />
   <source>this is more CO2 than any fuel gives. Check the unit.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/emissions.py" />
   <source>The CO2 factors of {file} look a thousand times too small. Check their unit.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/emissions.py" />
   <source>{file} has no row for the substance CO2. Add one.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/pipe_bill.py" />
   <source>The field capex, from {files}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/pipe_bill.py" />
   <source>The field capex</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/pipe_bill.py" />
   <source>The plants' field price_base shows pipes priced in {currencies}. Appraise them one by one, or give a pipe catalogue that prices them all.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/pipe_bill.py" />
   <source>{count} pipes have no price that fits their size, such as {pipe}. The design is in {currency} and the bundled catalogues are in EUR: give the design's pipe catalogue.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/pipe_bill.py" />
   <source>{count} pipes have no capex that fits their size, such as {pipe}, and were priced from the bundled catalogues in EUR. If they have other prices, give their catalogue.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/pipe_bill.py" />
   <source>No catalogue has a price for DN {dn} of {pipe}. Give a pipe catalogue with that size.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/pipe_bill.py" />
   <source>The catalogue has no type '{own}' of this size, so it was priced as {other}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/prices.py" />
   <source>Set in the parameters</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/prices.py" />
   <source>The price file gives '{item}' as {own:g}, which was used instead of the {amount:g} in the parameters.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/prices.py" />
   <source>The discount rate is {rate:g}%. It is given in per cent: 4 means 4%.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/prices.py" />
   <source>The price of '{item}' is {amount:g} per {unit}, which looks a thousand times too small. Check its unit.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/prices.py" />
   <source>The pipes' prices name no currency, and were taken as {currency}. Add a column 'currency' to the pipe catalogue.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/prices.py" />
   <source>The prices of {items} were converted at {rate:g} {currency} per {others}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/prices.py" />
   <source>The prices of {kept} were taken as {currency}, and not converted like the others.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/prices.py" />
   <source>The pipes are priced in {currency}, but these items in {others}: {items}. Give a price file that has them in {currency} (0 leaves one out), or an exchange rate if there is one other currency.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/prices.py" />
   <source>The pipes are priced in {currency}. The prices of {items} are still the defaults, which are meant as {others}, and were counted as {currency}. Set them, or give an exchange rate.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/prices.py" />
   <source>All prices are in {currency}, so the exchange rate was not used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/prices.py" />
   <source>the item '{item}' is unknown or repeated. Use each of these at most once: {known}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/prices.py" />
   <source>the price must not be negative, and a lifetime is a whole number of years.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/prices.py" />
   <source>Prices in {file} that name no currency were taken as the pipes'. Add a column 'currency'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/prices.py" />
   <source>The columns {unknown} of {file} were not used. Those that count are {known}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/appraisal/prices.py" />
   <source>the unit '{unit}' does not fit this item. Write it like 'EUR per {ours}'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/bundled.py" />
   <source>Steel, single pipes, series 1</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/bundled.py" />
   <source>Steel, single pipes, series 2</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/bundled.py" />
   <source>Steel, single pipes, series 3</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/bundled.py" />
   <source>Steel, twin pipes, series 1</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/bundled.py" />
   <source>Steel, twin pipes, series 2</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/bundled.py" />
   <source>AluFlex, flexible twin pipes (10 bar)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/bundled.py" />
   <source>Prinspipe type 1</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/bundled.py" />
   <source>Prinspipe type 2</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/bundled.py" />
   <source>Prinspipe type 3</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/bundled.py" />
   <source>Coolmant, plastic (up to 40 °C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/bundled.py" />
   <source>Coolflex, flexible plastic (up to 40 °C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/bundled.py" />
   <source>PE100, bare plastic (up to 40 °C)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/benchmarks.py" />
   <source>give a type, and kwh_per_m2_year from 0 to 5000.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/benchmarks.py" />
   <source>space_heating_share must be from 0 to 1, and degree_days above 0.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/climate.py" />
   <source>{weather} has only {degree_days:.0f} heating degree days at {base_c:g} °C, too few to link peak and annual demand. Check the file and the unit of its temperatures.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/climate.py" />
   <source>{weather} has {degree_days:,.1f} heating degree days a year at {base_c:g} °C.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/climate.py" />
   <source>{weather} has no daily values, and so no design temperature. Set one.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/climate.py" />
   <source>The design outdoor temperature is {design_temp_c:g} °C, but the cold spells in {weather} reach {design_c:.1f} °C. Check it against your national standard.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/climate.py" />
   <source>{weather} has no other year to correct {metered_year} to.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/estimate.py" />
   <source>given peak</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/estimate.py" />
   <source>annual consumption</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/estimate.py" />
   <source>heat loss coefficient</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/estimate.py" />
   <source>Estimating demand</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/estimate.py" />
   <source>To correct the consumption of {metered_year}, give a weather file that has that year and others, or that year's degree days.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/estimate.py" />
   <source>Layer '{buildings}' has no field 'peak_kw', so demand was estimated with the default settings. Run 'Estimate demand' first to use your own figures.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/estimate.py" />
   <source>Not connected: unheated ({reason}). Give it a peak or an annual consumption if it needs heat.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/estimate.py" />
   <source>its demand is 0</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/estimate.py" />
   <source>given hot water</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/estimate.py" />
   <source>unheated</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/estimate.py" />
   <source>footprint</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/estimate.py" />
   <source>floor area</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/estimate.py" />
   <source>The type '{types}' has no benchmark, so that of a {fallback_type} was used. Change the type, or add it in a benchmark file.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/estimate.py" />
   <source>Basis of demand: </source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/estimate.py" />
   <source>default peak</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/estimate.py" />
   <source>{lacking} of {count} buildings have neither a demand nor an area, and were given the default peak of {default_peak_kw:g} kW.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/given.py" />
   <source>Reading {purpose} from the field '{found}'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/given.py" />
   <source>peaks</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/given.py" />
   <source>hot water</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/given.py" />
   <source>Layer '{buildings}' already has the field '{peak}', and its values were kept. Empty or remove the demand fields to estimate them anew.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/given.py" />
   <source>levels</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/given.py" />
   <source>building types</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/given.py" />
   <source>heat loss</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/given.py" />
   <source>areas</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/given.py" />
   <source>years built</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/measured.py" />
   <source>hours of meters</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/measured.py" />
   <source>Split it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/measured.py" />
   <source>Column '{label}' of {file} holds no numbers, and was skipped.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/measured.py" />
   <source>{file} has no column of numbers beside its dates.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/measured.py" />
   <source>Column '{label}' of {file} has no unit, and the file names several ({names}). Put the right one in its header, as in '{label} (kWh)'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/measured.py" />
   <source>Column '{label}' of {file} was read in {spelt}, as the file says.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/measured.py" />
   <source>{meter} holds no numbers, and was skipped.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/measured.py" />
   <source>{meter} has no unit, and was read as {value}. Put the unit in its header, as in '{label} (kW)' for power or '{label} (kWh)' for energy.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/measured.py" />
   <source>{meter} keeps rising, and was read as meter readings.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/measured.py" />
   <source>'{texts}' in column '{label}' is a logger's code for a fault</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/measured.py" />
   <source>{file}: {count:,} values count as missing. Line {lines}: {faults}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/measured.py" />
   <source>Column '{label}' of {file}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/measured.py" />
   <source>{title} is mostly empty, and was read as having a longer step than the file.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/meters.py" />
   <source> and {count:,} more</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/meters.py" />
   <source>{name}, line {lines}{more}: {what}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/meters.py" />
   <source>{meter} only rises, but too seldom to tell meter readings from consumption. It was read as each row's consumption: if these are readings, give their differences.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/meters.py" />
   <source>the reading does not fit between its neighbours, and was skipped.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/meters.py" />
   <source>{meter} has no two readings that fit together. Correct them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/meters.py" />
   <source>the reading falls, as when a meter is replaced. The time since the one before counts as a gap.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/meters.py" />
   <source>readings are missing before it. What was used meanwhile was spread evenly.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/meters.py" />
   <source>{meter}: each row was taken to start on its date. If the dates are the ends of the periods, give their starts instead.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/meters.py" />
   <source>{meter}: its rows cover from {hours:,.4g} to {hours_2:,.4g} hours each.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/meters.py" />
   <source>It counts as missing.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/meters.py" />
   <source>It was used: check it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/meters.py" />
   <source>a load of {size:,.0f} kW, where most are under {high:,.4g}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/plausibility.py" />
   <source>small</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/plausibility.py" />
   <source>large</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/plausibility.py" />
   <source>By their {what}, {count} of {total} buildings have a peak that is about a thousand times too {direction}, such as {peak_kw:,.6g} kW for feature {feature} of '{buildings}'. Set the field's unit. If the figures are right, switch off the check of units in the advanced parameters.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/plausibility.py" />
   <source>By its {what} it has a peak of {peak:,.6g} kW</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/plausibility.py" />
   <source> on {area:,.0f} m²</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/plausibility.py" />
   <source>, where {usual:,.3g} kW is usual</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/plausibility.py" />
   <source>. The figure was used, but may be off by a factor of 1,000: check its unit.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/plausibility.py" />
   <source>The {what} of {count} buildings may be in the wrong unit; the issues layer shows them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/plausibility.py" />
   <source>{column} adds up to {heat_kwh:,.1f} MWh a year, against {expected_kwh:,.1f} in its building's annual_mwh.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/plausibility.py" />
   <source>{sums} It has no unit, and kW seems to be the wrong one. End its header with the unit, such as (W), (kW) or (MWh).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/plausibility.py" />
   <source>{sums} It was used: check its unit, and whether it holds power, energy or meter readings.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/profiles.py" />
   <source>The table of each building's profile</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/profiles.py" />
   <source>rows</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/profiles.py" />
   <source>Select fewer buildings, use daily steps, or skip that output.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/profiles.py" />
   <source>Spreading demand over the year</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/profiles.py" />
   <source>The profiles follow the weather of {year}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/profiles.py" />
   <source>Its annual_mwh is empty, so it has no estimated profile. Fill it in, or run 'Estimate demand'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/profiles.py" />
   <source>{weather} has no hourly temperatures, so each day's estimate is flat.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/profiles.py" />
   <source>heating</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/profiles.py" />
   <source>cooling</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/profiles.py" />
   <source>{weather} gives no {what} degree days to spread the {what} demand over. Use a file of temperatures, or change the base temperature for {what}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/profiles.py" />
   <source>{measured} is from another year than the weather, and was matched date by date.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/profiles.py" />
   <source>Column '{meter}' of {measured} covers only {gaps:.0%} of a year. Give at least half a year, or remove the column to have it estimated.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/profiles.py" />
   <source>Its profile lacks {count:,} hours, which were filled in from how it follows the weather.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/profiles.py" />
   <source>Column '{meter}' of {measured}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/profiles.py" />
   <source>the field '{id_field}'</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/profiles.py" />
   <source>their feature id</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/profiles.py" />
   <source>shares its building with another column</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/profiles.py" />
   <source>matches {count} of the buildings in '{buildings}' by {by}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/profiles.py" />
   <source>Column '{meter}' of {file} {problem}. Name each column after one building, and pick the field that holds those names.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/settings.py" />
   <source>The design outdoor temperature ({design_temp_c:g} °C) must be below the base temperature ({base_temp_c:g} °C), and that no higher than the indoor temperature ({indoor_temp_c:g} °C).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/demand/settings.py" />
   <source>{degree_days:g} degree days are more than a whole year at the design temperature would give ({most:g}). Give kelvin days per year, or lower the design temperature.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/dates.py" />
   <source>'{text}' in column '{column}' is no date in the order {upper} that the other rows have. Write all dates one way, best as 2024-12-31.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/dates.py" />
   <source>'{text}' in column '{column}' could be {one} or {other}, and no other row tells day from month. Set the order of dates in the advanced parameters.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/money.py" />
   <source>the price is in {typed}, but the column 'currency' says {named}. Correct one.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/month_columns.py" />
   <source>{file}: {count} rows without a year were skipped, first line {line}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/numbers.py" />
   <source>is not a number</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/numbers.py" />
   <source>has the unexpected unit '{unit}'</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/numbers.py" />
   <source>could have decimals or a thousands separator</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/numbers.py" />
   <source>'{value}' in field '{name}' (feature {feature} of '{layer}') {error}. Set the decimal mark in the advanced parameters.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/numbers.py" />
   <source>is below {within:g}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/numbers.py" />
   <source>is above {within:g}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/numbers.py" />
   <source>is neither yes nor no</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/numbers.py" />
   <source>'{column}' in field '{name}' {reason}, and was treated as empty. Correct the value.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/numbers.py" />
   <source>{count} of {count_2} features of '{layer}' have an unusable value: {messages}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/series.py" />
   <source>day of year</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/series.py" />
   <source>hour of year</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/series.py" />
   <source>{file} holds no table with a date and a value in each row. Save it as CSV, with a header line and dates such as 2024-12-31.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/series.py" />
   <source>{file} has no column with dates; its columns are {names}. Add one named date, with dates such as 2024-12-31.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/series.py" />
   <source>{file}, line {first_line}: '{sample}' in column '{labels}' is what a spreadsheet left of a date when it saved the file. Use the original file, or format that column as text before saving.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/series.py" />
   <source>{file}: summer time was set back to standard time.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/series.py" />
   <source>All rows of {file} have the same time. Check its date column.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/series.py" />
   <source>{file}: '{label}' was read as the {counter}, from 1 January.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/series.py" />
   <source>'{written}' in column '{labels}' is no date or time. Correct it, or delete the row.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/series.py" />
   <source>{times} occurs again, as do {count:,} more times. The file must hold one station or one column for each meter, and the hour if it is hourly.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/series.py" />
   <source>{file}: {count:,} times occur twice, as when clocks go back, first in line {lines}. Their values were averaged.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/sheets.py" />
   <source>bytes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/sheets.py" />
   <source>Cannot read {path}: {strerror}. Check the path.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/sheets.py" />
   <source>lines</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/sheets.py" />
   <source>'{page}' is no code page. Give one such as cp1250, or none.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/sheets.py" />
   <source>{name} is not Unicode, and was read in the code page {page}. If '{word}' is misspelt, set the code page in the advanced parameters.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/sheets.py" />
   <source>{file}, line {number}: {error}. Save it as CSV.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/sheets.py" />
   <source>{file} is an archive or a workbook that cannot be read. Unpack it, or save it as CSV.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/tables.py" />
   <source>{file}, line {lines}: {problem}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/tables.py" />
   <source>'{cell}' in column '{column}' {error}. Set the decimal mark in the advanced parameters.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/tables.py" />
   <source>'{cell}' in column '{column}' {error}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/tables.py" />
   <source>{problem}. Write a plain number, like 1234.5.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/tables.py" />
   <source>column '{column}' is empty. Fill it in.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/tables.py" />
   <source>{file}, line {overlong}: more values than the header has columns. Put quotes around values that contain the separator, such as decimal commas.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/tables.py" />
   <source>{file} lacks the column(s) {names}. It must be a table with a header line that names {names_2}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/tables.py" />
   <source>{file} has the column '{name}' twice. Keep one.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/formats/tables.py" />
   <source>{file} has a header but no rows.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/geometry.py" />
   <source>Skipped: the feature has no line of any length. Redraw or delete it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/geometry.py" />
   <source>The outline is invalid ({why}); a repaired copy was used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layers.py" />
   <source>Layer '{name}' has no field '{name_2}'. Its fields are: {fields}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layers.py" />
   <source>Layer '{name}' has no features. Pick the layer that holds the {what}, and check its filter and 'selected features only'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layers.py" />
   <source>Layer '{name}' has no coordinate reference system, so its lengths are unknown. Set the one that it was drawn in (Layer &gt; Set CRS of Layer(s)).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layers.py" />
   <source>No feature of layer '{name}' has a geometry.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layers.py" />
   <source>The coordinates of layer '{name}' (around {middle:.7g}, {middle_2:.7g}) are no place on Earth in its coordinate reference system. Set the one that it was drawn in (Layer &gt; Set CRS of Layer(s)).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/build.py" />
   <source>streets</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/build.py" />
   <source>plant site</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/build.py" />
   <source>Joining the streets</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/build.py" />
   <source>Connected {consumer_count} of {count} buildings with {count_2:,.0f} m of trench.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/build.py" />
   <source>Sampling the terrain</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/build.py" />
   <source>Connecting the buildings</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/build.py" />
   <source>Layer '{layer}' has no street to connect to: its lines are all bridges, tunnels or a few centimetres long. Check the layer and its coordinate reference system.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/build.py" />
   <source>Its service pipe runs through another building, as no straight way round was found. Check the route on site.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/build.py" />
   <source>Not connected: its {mwh:,.1f} MWh a year do not pay for </source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/build.py" />
   <source>its own {metres:.0f} m of service pipe</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/build.py" />
   <source>the main to it, even together with its neighbours</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/build.py" />
   <source>; a metre must sell at least {least_density:.3g} MWh. Mark it as required to connect it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/build.py" />
   <source>Not connected: it would pay for its trench, but the plants' capacity is too small for it or goes to customers that pay more for each kW. Add capacity, or mark it as required.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/build.py" />
   <source>the other plants supply every building better.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/build.py" />
   <source>no way was found from it to a building that does not cross another plant's network. Move it, or add its capacity to that plant's.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/build.py" />
   <source>no buildings were found that fit its capacity and pay for a main from it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/build.py" />
   <source>Left out: {reason}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/build.py" />
   <source>The plant is about {shortfall_kw:,.0f} kW short of what its network needs: it has {cap_kw:,g} kW. Add capacity, or connect less.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/build.py" />
   <source>Feature {feature} of '{layer}': {message}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/build.py" />
   <source>New mains, weighted by street cost: {length_m:,.0f} m. No layout for these buildings has less than {trench_bound_m:,.0f} m.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/build.py" />
   <source>Closed {count} rings with {count_2:,.0f} m of pipe.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/existing.py" />
   <source>{metres:,.0f} m of this existing pipe are not in the network: they feed no building, close a loop, or are not connected to a plant.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/existing.py" />
   <source>Skipped: this ring closure has no size. If it is in the ground, give it its DN.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/existing.py" />
   <source>no size</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/existing.py" />
   <source>the unreadable size '{given}'</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/existing.py" />
   <source>Feature {feature} of layer '{layer}' has {fault} in the field '{name}'. Give every existing pipe its DN as one number, such as 50 or 'DN 50'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/gaps.py" />
   <source>street</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/gaps.py" />
   <source>existing pipe</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/gaps.py" />
   <source> and </source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/gaps.py" />
   <source>{metres:,.0f} m of {kind}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/gaps.py" />
   <source> or </source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/gaps.py" />
   <source>pipe</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/gaps.py" />
   <source>{part} are cut off from the plant; the narrowest gap is here, {gap:,.2f} m wide. Draw the missing {missing}, or raise the longest gap to bridge.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/gaps.py" />
   <source>Pipes may cross this gap of {gap:,.2f} m to reach {part}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/placement.py" />
   <source>{layer}, feature {feature}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/placement.py" />
   <source>X and Y, or longitude and latitude, are swapped in one of them: run 'Swap X and Y coordinates' on it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/placement.py" />
   <source>Unless it is misplaced, one of them has the wrong coordinate reference system: set the one that it was drawn in (Layer &gt; Set CRS of Layer(s)).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/placement.py" />
   <source>Layer '{layer}' ({named}) lies {apart:,.0f} km from layer '{streets}' ({named_2}). {remedy}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/placement.py" />
   <source>longitude {place:.2f}, latitude {place_2:.2f}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/plants.py" />
   <source>The plant (feature {feature} of '{plants}') is {distance:,.2f} km from the nearest street, and at most {max_plant_distance_m:g} m are allowed. Check both layers' coordinate reference systems, draw the plant's road, or raise the plant's greatest distance.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/plants.py" />
   <source>The nearest street is a fragment that leads nowhere, so the plant was joined to one {metres:.0f} m away.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/plants.py" />
   <source>It meets the street at the same place as feature {feature}, so they act as one plant there, with </source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/plants.py" />
   <source>{pooled_kw:,g} kW in all</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/plants.py" />
   <source>no limit</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/plants.py" />
   <source>. No pipe between them is designed.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/scraps.py" />
   <source>Not used: no existing pipe joins it to a plant, and its DN {dn:g} carries about {capacity_kw:,.0f} kW where {needed_kw:,.0f} kW would pass. New pipe is laid instead. Check its size, or draw its connection to the plant.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/services.py" />
   <source>No building of layer '{layer}' is within {reach_m:g} m of a street that the plant reaches; the nearest is {distance_m:,.0f} m away. Raise the longest service pipe, close the gaps in the streets, or check the layers' coordinate reference systems.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/services.py" />
   <source>Its own street is cut off: close the gap.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/services.py" />
   <source>Draw its access road, or allow longer service pipes.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/services.py" />
   <source>Not connected: the nearest street that a plant reaches is {metres:,.0f} m away, and service pipes may be {reach_m:g} m long. {remedy}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/sites.py" />
   <source>Choosing customers needs their annual demand, and layer '{layer}' has none in a field 'annual_mwh'. Run 'Estimate demand' first.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/sites.py" />
   <source>Not connected: the building has no usable geometry. Draw it, or delete the feature.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/sites.py" />
   <source>Not connected: its peak_kw is empty. Fill it in, or run 'Estimate demand'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/sites.py" />
   <source>None of the {count} buildings of layer '{layer}' has both a place and a demand for heat. Check the demand fields and the building types.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/sites.py" />
   <source>This plant has several points, and was placed at their middle. Make each a feature.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/sites.py" />
   <source>Skipped: the plant has no usable geometry. Draw it, or delete the feature.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/streets.py" />
   <source>Layer '{layer}' holds no lines. Pick the layer with the streets.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/streets.py" />
   <source>Every street of layer '{layer}' is forbidden: it is a motorway, or its cost factor is 0 or less. Ordinary streets have the factor 1.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/layout/streets.py" />
   <source>{count} streets are motorways or forbidden, and carry no pipe.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/limits.py" />
   <source>{what} has {count:,} {unit}, and Heatmain takes at most {most:,}. {remedy}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/limits.py" />
   <source>Layer '{name}'</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/limits.py" />
   <source>features</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/limits.py" />
   <source>Select or clip the part to be designed.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/catalogue.py" />
   <source>The catalogues have prices in {names}, which cannot be compared. Convert them to one currency.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/catalogue.py" />
   <source>Prices in {file} name no currency, and were taken as {currency}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/catalogue.py" />
   <source>the pipe needs a name</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/catalogue.py" />
   <source>layout must be single or twin</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/catalogue.py" />
   <source>dn must be a whole number above 0</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/catalogue.py" />
   <source>inner_mm must be from 3 to 3000 millimetres</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/catalogue.py" />
   <source>outer_mm must not be less than inner_mm</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/catalogue.py" />
   <source>casing_wall_mm must not be negative</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/catalogue.py" />
   <source>casing_mm must leave room for outer_mm</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/catalogue.py" />
   <source>insulation_w_mk must be from 0.001 to 5 W/mK</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/catalogue.py" />
   <source>conductivities must be above 0</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/catalogue.py" />
   <source>roughness_mm must be from 0 to 10 millimetres</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/catalogue.py" />
   <source>rating_bar must be from 0.5 to 400 bar</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/catalogue.py" />
   <source>cost_per_m must not be negative</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/catalogue.py" />
   <source>a twin pipe needs gap_mm above 0, or u1_w_mk</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/catalogue.py" />
   <source>two carriers and gap_mm do not fit into casing_mm</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/catalogue.py" />
   <source>u2_w_mk needs u1_w_mk beside it</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/catalogue.py" />
   <source>u1_w_mk must be above u2_w_mk, and that at least 0</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/catalogue.py" />
   <source>{rule}. Correct this row or remove it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/laid.py" />
   <source>has no size</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/laid.py" />
   <source>has the unknown size DN {sizes:g}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/laid.py" />
   <source>A pipe in the ground {problem}: {pipe}. Give a usual size in its field 'dn', or its bore in 'inner_mm'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/laid.py" />
   <source>The inner_mm of {pipe} is {bores:g}, which looks like metres. Give it in millimetres.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/laid.py" />
   <source>The u2_w_mk of {pipe} is not below its u1_w_mk. Check whether they are swapped.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/laid.py" />
   <source>Its inner_mm of {bores:g} does not fit DN {sizes:g}, whose measures were used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/laid.py" />
   <source>No catalogue has the type '{names}', so it was taken as {name} with {rating_bar:g} bar. Give its inner_mm and rating_bar, or its catalogue.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/loops.py" />
   <source>Pipes join {first} and {second}. For sizing, each plant needs a network of its own: delete a pipe between them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/loops.py" />
   <source>Left out: this pipe leads to no consumer. Extend it to one, or delete it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/loops.py" />
   <source>{count} pipes were left out (loose end), such as {pipe}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/model.py" />
   <source>the pipe at {place}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/model.py" />
   <source>the plant at {place}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/model.py" />
   <source>the consumer at {place}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/model.py" />
   <source>the junction at {place}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/model.py" />
   <source> (feature {feature} of '{layer}')</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/terrain.py" />
   <source>The elevation model '{dem}' has no heights for {share:.0%} of the network, such as {pipe}. Use one that covers the town, check its coordinate reference system, or leave it out.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/terrain.py" />
   <source>The elevation model '{dem}' has a void or ends under {count} pipes. Their heights were interpolated from the nearest known ones.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/terrain.py" />
   <source>The elevation model has no height here, so it was interpolated. Check elev_m, z_min_m and z_max_m, or fill the void.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/terrain.py" />
   <source>The elevation model '{dem}' has no coordinate reference system. Set the one that it was made in (Layer &gt; Set CRS of Layer(s)).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/trace.py" />
   <source>This pipe closes a loop, and was sized as a ring. If it was drawn twice or touches another by mistake, delete or move it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/trace.py" />
   <source>The pipes form {count} loops that the field 'ring' does not mark. One is closed by {pipe}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/trace.py" />
   <source>pipes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/trace.py" />
   <source>plant and the consumers</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/trace.py" />
   <source>The plant (feature {feature} of '{nodes}') has no geometry. Draw its point.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/trace.py" />
   <source>Layer '{pipes}' holds no lines. Pick the layer with the pipes.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/trace.py" />
   <source>An end was moved by {gap:.2f} m to meet the next pipe.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/trace.py" />
   <source>Layer '{nodes}' has no field 'kind'. Pick the node layer of 'Build network', or add the field, with 'source' for the plant and 'consumer' for each building.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/trace.py" />
   <source>Feature {feature} of layer '{nodes}' is of the kind '{word}'. Use source, consumer or junction.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/trace.py" />
   <source>the plant</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/trace.py" />
   <source>each building</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/trace.py" />
   <source>Layer '{nodes}' has no point of the kind '{kind}'. Set that kind for {what}, and check 'selected features only'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/trace.py" />
   <source>No consumer in layer '{nodes}' has a demand. Give their peaks in kW in a field 'peak_kw'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/trace.py" />
   <source>This junction has a demand, which was ignored. Set its kind to consumer to supply it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/trace.py" />
   <source>No pipe leads from the plant at {describe_place} (feature {feature} of '{nodes}') to a consumer. Plant and consumers must lie within {tolerance_m:g} m of a pipe: move them, or check that the two layers belong together.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/trace.py" />
   <source>Left out: no pipe leads from a plant to this consumer. Draw one that ends within {tolerance_m:g} m of it, or close the gap upstream.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/trace.py" />
   <source>Left out: no pipe leads from this plant to a consumer.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/trace.py" />
   <source>{count} points of the kind '{kind}' are not connected and were left out, such as feature {feature} of '{nodes}'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/trace.py" />
   <source>Left out: no plant reaches this pipe. Close the gap towards the network.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/trace.py" />
   <source>{count} pipes were left out (unreachable), such as {pipe}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/trace.py" />
   <source>This consumer has no demand, and was connected without load. Give it a peak_kw.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/network/trace.py" />
   <source>This node has no elev_m, so its height was interpolated along the pipes.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/routing/exchange.py" />
   <source>The town is so large that the search for a better route was cut short. The route is valid, but may cost more than it need. Lay out districts separately to do better.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/routing/router.py" />
   <source>Heat sells for {tariff:g} and costs {cost:g} per MWh at the plant, so no building can pay for a pipe. Change one of the two prices.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/routing/router.py" />
   <source>: at most {net_m:,.0f} m of trench's worth is forgone</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/routing/router.py" />
   <source>The choice of customers is not proven the best{lost}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/routing/router.py" />
   <source>The plants' capacity, {count:,g} kW, is too small for any buildings that would pay for their trench. Check that it is given in kW, raise it, or mark the buildings that must be connected.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/routing/router.py" />
   <source>No building sells the {density:.3g} MWh a year that each metre of trench to it must. Lower the least heat density, raise the heat tariff, move the plant nearer, or mark the buildings that must be connected.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/settings.py" />
   <source>The setting {setting} is {value}. Give a number from {lowest:g} to {highest:g}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/findings.py" />
   <source>{when}, the issues layer shows problems: {names}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/findings.py" />
   <source>At this load it would have {difference:.2f} bar of differential pressure, and needs {substation_dp_bar:g}. It takes more pump head or wider pipes.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/findings.py" />
   <source>Its supply arrives at {arrives_c:.1f} °C, and it needs {least_c:g}. It takes a bypass or a warmer supply.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/findings.py" />
   <source>Its flow brings only {delivered_w:.0%} of its load. Let the consumers hold the return temperature instead.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/findings.py" />
   <source>It runs at {speed:.2f} m/s; the limit is {max_velocity_ms:g}. It needs to be wider.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/findings.py" />
   <source>It sees {highest:.2f} bar; its limit is {limit_bar:g}. It takes less pump head or holding pressure, or a stronger pipe.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/findings.py" />
   <source>Its pressure, or its margin to boiling, falls to {lowest:.2f} bar; the minimum is {min_pressure_bar:g}. It takes more holding pressure or pump head.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/findings.py" />
   <source>The plant is {plant_kw:,.0f} kW short: it must give {plant_kw_2:,.0f} kW.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/findings.py" />
   <source>The plant feeds {plant_w:,.0f} kW instead of {feed_w:,.0f}, since the consumers take no more at its temperature.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/heating_curve.py" />
   <source>The heating curve's point '{strip}' cannot be read. Write outdoor and supply temperatures such as -10:90; 15:70.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/heating_curve.py" />
   <source>The heating curve '{text}' must name each outdoor temperature once, followed by a warmer supply of at most 150 °C, such as -10:90; 15:70.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/hydraulics.py" />
   <source>the flows round the loops do not settle</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/response.py" />
   <source>Solving the network</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/settings.py" />
   <source>A heating curve varies the supply temperature, and the chosen strategy holds it constant. Choose one with a variable temperature, or empty the curve.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/simulate.py" />
   <source>A bypass needs consumers who hold the return temperature. Choose that, or empty the bypass temperature.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/simulate.py" />
   <source>At this load</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/steady.py" />
   <source>the consumers' flows do not settle within {most_steps} steps</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/steady.py" />
   <source>its equations have no single solution</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/steps.py" />
   <source>{count} consumers have no annual_mwh, such as {example}. So {instead}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/steps.py" />
   <source>the coldest hour is taken as the network's peak</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/steps.py" />
   <source>In the network of {system}, dhw_kw was taken as a load that lasts all year, and so uses most of annual_mwh. If it is a peak, give the annual hot water in a field 'dhw_mwh'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/steps.py" />
   <source>The consumers of {system} need {annual_wh:,.0f} MWh a year, which their peak of {peak_w:,.0f} kW cannot give in this weather. Check annual_mwh and peak_kw.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/steps.py" />
   <source>In this weather, the annual demand of the network of {system} would exceed its peak for {count:,} hours. These were held at the peak, and the heat was made up in the others.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/steps.py" />
   <source>The loads follow Lystrup's load-duration table, fitted to the annual demand.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/steps.py" />
   <source>the table is used as it is</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/steps.py" />
   <source>The annual demand of the network of {system} is {annual_wh:,.0f} hours of its peak, but {shares:,.0f} were simulated. Check annual_mwh.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/steps.py" />
   <source>Row {row} of {file} has the load_factor {shares:g} and {hours:g} hours. Give a share of the peak from 0 to 1, and hours above 0.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/steps.py" />
   <source>The hours of {file} add up to {count:,.0f}, which is more than a year. Give the hours spent at each load, not their running total.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/steps.py" />
   <source>{file} covers {count:,.0f} hours; for the rest of the year the network is off.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/system.py" />
   <source>The simulation of the network of {name} did not converge at {count:,.4g} kW and {supply_c:.3g} °C: {error}. No results were written. Check the pipes' sizes and U-values and the plants' feed_kw and t_sup_c.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/system.py" />
   <source>Pipes join {node} and {node_2}. One plant holds the pressure; give each other its power in kW in a field 'feed_kw'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/system.py" />
   <source>The t_sup_c of {node} is not above the return temperature.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/system.py" />
   <source>The temperatures of {plant} are unknown. Give it the fields t_sup_c and t_ret_c, set them in the dialog, or size the network first.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/system.py" />
   <source>The supply temperature of {plant} ({supply_c:g} °C) must be above the return ({return_c:g} °C) and the ground, and at most 150 °C. Check whether they are swapped.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/system.py" />
   <source>No bypass can hold {bypass_temp_c:g} °C when the plant supplies {supply_c:g} °C. Set it some kelvin lower.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/system.py" />
   <source>The plant's field {simultaneity_field} is '{record}'. Empty it, or choose the simultaneity in the advanced parameters.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/system.py" />
   <source>The plant records no simultaneity, so all consumers draw their full peak at once. Choose one in the advanced parameters if the peaks are the buildings' own.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/year.py" />
   <source>The network of {system} has no load, and was left out.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/year.py" />
   <source>The return in summer ({summer_c:g} °C) must be below the supply of {system} ({supply_temp_c:g} °C).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/year.py" />
   <source>A heating curve needs outdoor temperatures. Give a weather file of temperatures and steps that follow it, or empty the curve.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/year.py" />
   <source>The lowest supply temperature ({least_c:g} °C) is above the design's at {system} ({design_c:g} °C). Lower it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/year.py" />
   <source>the heating curve is too cool to carry the load, and was raised</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/year.py" />
   <source>Optimising the supply</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/year.py" />
   <source>the pumps cannot give the flow and the head of up to {head_bar:.2f} bar that are needed; the figures assume that they could</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/year.py" />
   <source>some consumer's supply is too cool, down to {coldest_c:.1f} °C; a bypass would keep it warm</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/year.py" />
   <source>the plants' capacity is exceeded</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/year.py" />
   <source>the supply is hotter than the design's; check the pipes' limit and the margin to boiling</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/year.py" />
   <source>At fixed speed and low flow the pumps give up to {shut_off:g} times their rated head. Check that the pipes' ratings allow it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/simulation/year.py" />
   <source>In the network of {system}, for {count:,.0f} hours {what}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/diagnosis.py" />
   <source>No design keeps the limits. {cause}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/diagnosis.py" />
   <source>A holding pressure of {holding_pa:g} bar is too low: at standstill, {pipe}, {shallowest_m:.0f} m above the plant, must keep {min_pressure_bar:g} bar, and that margin to boiling. Raise it to {pressure}, or leave it empty.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/diagnosis.py" />
   <source>Its fixed_dn or max_dn holds {pipe} to DN {sizes}, but it feeds {pipe_2}, which needs DN {sizes_2}. Raise or empty that field.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/diagnosis.py" />
   <source>runs at {use:.2f} m/s, over the limit of {limit:g} m/s</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/diagnosis.py" />
   <source>loses {gradient:,.1f} Pa/m, over the limit of {max_gradient_pa_m:g}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/diagnosis.py" />
   <source>It needs DN {sizes}: raise or empty that field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/diagnosis.py" />
   <source>Add a catalogue with wider pipes, raise that limit, or widen the temperature difference</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/diagnosis.py" />
   <source>that its fixed_dn or max_dn allows</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/diagnosis.py" />
   <source>in the catalogue</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/diagnosis.py" />
   <source>For {demand_w:,.0f} kW in {pipe}, DN {sizes}, the widest {why}, {figures}. {remedy}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/diagnosis.py" />
   <source>Even with the widest pipes, {node} needs a pump head of {pressure}, and {pump_head_bar:g} bar is given. Raise it, or leave it empty.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/diagnosis.py" />
   <source> Or lower the given holding pressure: {pressure} is enough.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/diagnosis.py" />
   <source> Or lower the given pump head, or leave it empty.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/diagnosis.py" />
   <source>allow existing pipes to be replaced</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/diagnosis.py" />
   <source>let it be wider</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/diagnosis.py" />
   <source> The head is what {node} needs with the widest pipes allowed. The DN {stock_values} in {pipe} loses most, {drops:.1f} bar: {remedy}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/diagnosis.py" />
   <source>{budget}, and the maximum pressure is {max_pressure_bar:g} bar. The lowest maximum pressure that suffices is {pressure}, with very wide pipes; pipes of usual size ({usual_gradient_pa_m} Pa/m) take {pressure_2}. Raise the maximum pressure, split the town into pressure zones, or leave out the buildings that cannot be served.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/diagnosis.py" />
   <source>{budget}, and the pipes that fit there are rated for at most {ratings:g} bar. It takes pipes and a maximum pressure of at least {pressure}. Add a catalogue with such pipes, split the town into pressure zones, or leave out the buildings that cannot be served.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/diagnosis.py" />
   <source>A holding pressure of {holding} and a pump head of at least {pump} put {total} on {pipe}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/diagnosis.py" />
   <source>The network rises to {z_max_m} m in {pipe}, and falls to {z_min_m} m in {pipe_2}. There, a holding pressure of {holding} at the plant, {weight:.1f} bar of water column and a pump head of at least {pump} add up to {total}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/leave_out.py" />
   <source>its route climbs to {top:.0f} m, which takes a holding pressure of {needs:.1f} bar; the network has {holding:.1f} bar</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/leave_out.py" />
   <source>its route falls to {bottom:.0f} m, where a holding pressure of {holding:.1f} bar leaves too little for the pump under the pressure limit</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/leave_out.py" />
   <source>{pipe} cannot be wide enough to carry its load as well</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/leave_out.py" />
   <source>even with the widest pipes it needs {need:.2f} bar of pump head, and the pressure limits leave {most_head:.2f} bar</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/limits.py" />
   <source>The existing DN {dn} must carry {load_w:,.0f} kW at {velocity_ms:.2f} m/s and {gradient_pa_m:,.0f} Pa/m, which is over the limit. Allow existing pipes to be replaced, or connect less load.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/limits.py" />
   <source>DN {dn} runs at {velocity_ms:.2f} m/s; the limit is {velocity_limit:g} m/s. It needs a wider pipe or a larger temperature difference.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/limits.py" />
   <source>DN {dn} loses {gradient_pa_m:,.0f} Pa/m; the limit is {max_gradient_pa_m:g} Pa/m. It needs a wider pipe.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/limits.py" />
   <source>With the pump at {head_pa:.2f} bar and no flow, this pipe sees {highest_pa:.2f} bar; its limit is {limit_bar:g} bar. Choose wider pipes for less pump head, or optimise.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/limits.py" />
   <source>At standstill this pipe's highest point falls below the minimum pressure or its margin to boiling. It needs a holding pressure of {holding_needs_pa:.2f} bar.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/limits.py" />
   <source>DN {dn} is wider than the DN {dn_2} that feeds it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/limits.py" />
   <source>This consumer gets {have:.2f} bar of differential pressure and needs {substation_dp_bar:g}. Raise the pump head, or choose wider pipes.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/meshes.py" />
   <source>In {most_rounds} rounds, no design for the loops of {node} was found that a simulation confirms. The last one fails so: {message} Check fixed and existing pipes on the loops, or relax the limits.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/meshes.py" />
   <source>Left out: no design with this loop keeps the limits.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/meshes.py" />
   <source>No design with the loops of {node} keeps the limits, so they were left out.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/meshes.py" />
   <source>A simulation at peak confirms the {loop_count} loops of {node}: they need {needed_head_pa:.2f} bar of pump head.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/meshes.py" />
   <source>The loops of {node} were sized at their simulated flows.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/meshes.py" />
   <source>Checking outages</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/meshes.py" />
   <source>With any one pipe of a loop shut, at least {served_pct:g}% of the peak is served. The worst is {pipe}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/optimise.py" />
   <source>Proving the gap</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/plant.py" />
   <source>Applying the rule of thumb</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/plant.py" />
   <source>Checking the limits</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/plant.py" />
   <source>Trying rules of thumb</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/plant.py" />
   <source>Left out: {reason}. It needs a plant or pressure zone of its own, or other limits.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/plant.py" />
   <source>Optimising pipe sizes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/plant.py" />
   <source>Verifying the design</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/plant.py" />
   <source>The optimised design fails its own check of the limits, so it was not written. This is a fault in Heatmain: please report it, and try the other solver meanwhile.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/plant.py" />
   <source>The existing DN {a} is replaced by a new DN {b}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/rules.py" />
   <source>By their fixed_dn and max_dn, {pipe} would be wider than {pipe_2}, which feeds it. Change one of them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/rules.py" />
   <source>The fields fixed_dn and max_dn make a pipe wider than its feeder.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/settings.py" />
   <source>The supply temperature ({supply_temp_c:g} °C) must be above the return temperature ({return_temp_c:g} °C). Check whether they are swapped.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/settings.py" />
   <source>At {supply_temp_c:g}/{return_temp_c:g} °C the pipes are no warmer than the ground ({ground_temp_c:g} °C). This is a heating network: raise them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/settings.py" />
   <source>The minimum pressure ({min_pressure_bar:g} bar) must be below the maximum ({max_pressure_bar:g} bar).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/settings.py" />
   <source>A pump head of {pump_head_bar:g} bar is less than a substation alone needs ({substation_dp_bar:g} bar). Raise it, or leave it empty to have it chosen.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/settings.py" />
   <source>No pipe catalogue is chosen. Tick one, or give a catalogue file.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/settings.py" />
   <source>Pipe catalogues are numbered from 0 to {count}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/size.py" />
   <source>The network was designed for {recorded:g}/{recorded_2:g} °C, and is now sized for {supply_temp_c:g}/{return_temp_c:g} °C.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/size.py" />
   <source>Only the optimiser leaves buildings out. A rule of thumb sizes for all of them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/size.py" />
   <source>{explain} As it is, no building can be served.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/size.py" />
   <source>{plant} is {short:,.0f} kW short: its network needs {load:,.0f} kW. Add capacity, or connect less.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/size.py" />
   <source>This rule of thumb breaks limits in {broken_limits} places, which the issues layer shows. The design cannot be built as it is.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/size.py" />
   <source>{counts} existing pipes are overloaded; the issues layer shows them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/size.py" />
   <source>{unservable} buildings cannot be served within the limits and were left out; the issues layer shows them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/size.py" />
   <source>The time limit of {time_limit_s:g} s ran out. This is the best design found: it keeps every limit, and is at most {gap_pct:.3g}% from the optimum ({max_gap_pct:g}% was asked for).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/stock.py" />
   <source>The pipes of {names} withstand at most {max_temp_c:g} °C, and the supply has {supply_temp_c:g} °C.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/stock.py" />
   <source>{problem} Choose another catalogue or a lower temperature.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/stock.py" />
   <source>{problem} They were not used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/sizing/stock.py" />
   <source>No catalogue pipe fits {names} of {pipe}. The catalogue has DN {names_2}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/solving/backend.py" />
   <source>The solver {get} is not installed. Install the Python package highspy, or choose the solver automatically.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/solving/backend.py" />
   <source>HiGHS or CBC</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/solving/cbc.py" />
   <source>The solver CBC gave no result ({strip}). Install highspy to use HiGHS instead.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/studies/case.py" />
   <source>No pipe of the catalogues is rated for {level:g} bar; the strongest takes {most:g}. Choose another catalogue, or allow weaker pipes.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/studies/case.py" />
   <source>It breaks limits in {count:,} places. The first: {message}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/studies/compare.py" />
   <source>Optimiser</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/studies/compare.py" />
   <source>The network was designed for {then:g} bar, and is now sized for {now:g} bar.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/studies/compare.py" />
   <source>The catalogues have prices in different currencies, which cannot be compared: {catalogues}. Convert them to one.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/studies/compare.py" />
   <source>The prices do not tell these catalogues apart: {catalogues}. Thicker insulation then seems free, so a ranking by cost favours it. Give catalogues with a supplier's prices.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/studies/compare.py" />
   <source>No case can be built, so the pipes and nodes are empty. The table says why.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/studies/compare.py" />
   <source>Some cases leave out more buildings than others, which makes them look cheap. They are ranked after those that serve more.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/studies/values.py" />
   <source>'{value}' is listed twice, and was sized once.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/studies/values.py" />
   <source>The study</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/studies/values.py" />
   <source>cases</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/studies/values.py" />
   <source>Use larger steps.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/studies/values.py" />
   <source>The values '{values}' could be one number or two. Separate values with semicolons, and write a single decimal number with a point.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/studies/values.py" />
   <source>The value '{value}' cannot be read for what is varied. Give values such as {example}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/studies/values.py" />
   <source>The value '{value}' could have decimals or a thousands separator. Leave the separator out, or set the decimal mark in the advanced parameters.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/studies/values.py" />
   <source>'{value}' is neither a bundled pipe catalogue nor the one catalogue file of its case. Give a file's full path, or one of {known}. Join catalogues with +.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/calendar.py" />
   <source>{name} covers only {count} days of the calendar; its longest gap is from {first:%d %B} to {last:%d %B}. An annual figure would be biased by the missing season: give a file with at least one whole year.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/model.py" />
   <source>the base {low:.3g} °C</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/model.py" />
   <source>bases from {low:.3g} to {high:.3g} °C</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/model.py" />
   <source>{name} holds degree days for {span} only, and {base_c:g} °C is asked for. Change the base temperature, or use a file of temperatures.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/model.py" />
   <source>{name} has no days in {year}; it runs from {days} to {days_2}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/model.py" />
   <source>The year {year} of {name}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/published.py" />
   <source>{file} holds no heating degree days. Download those, or temperatures.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/published.py" />
   <source>{file} has several columns of degree days that no base temperature tells apart: {listing}. Keep one, or name each after its base, as in HDD 15.5.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/published.py" />
   <source>{file}: reading heating degree days from {listing}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/published.py" />
   <source>{file}: degree days were converted from Fahrenheit.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/read.py" />
   <source>No weather file is given. Pick one with a date and a temperature in each row.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/read.py" />
   <source>Reading the weather</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/read.py" />
   <source>{weather}: {count:,} days from {days} to {days_2}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/read.py" />
   <source> No year has {holes} of the dates, so those around them stand in.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/read.py" />
   <source>{weather} lacks {span:,} days.{filled}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/read.py" />
   <source>Each date of the calendar counts once in the annual figures, however many years have it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/read.py" />
   <source>The rows of {file} are {step_minutes} days apart. Degree days need hourly, daily or monthly values.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/read.py" />
   <source>{file} is a typical year, with months from different years. They were joined.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/read.py" />
   <source>{name}: reading the temperature from '{labels}'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/read.py" />
   <source>{name}: {count:,} rows have no '{labels}', so the middle of their lowest and highest was used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/read.py" />
   <source>{name}: {count:,} missing hours were interpolated.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/read.py" />
   <source>{name}: {count:,} days have no readings for part of the day, such as the night. Those hours were interpolated, which can put a day's mean off by about 1 K and degree days by up to a tenth. Use daily means or hourly values if you have them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/read.py" />
   <source>Every day of {name} lacks readings for more than {longest_night_hours} hours on end, so its mean is unknown. Give daily means, or readings from morning to evening.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/read.py" />
   <source>{name} has no daily values. Its days were made up, scattered about each period's mean, so annual figures are good to a few per cent and single days mean nothing.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/read.py" />
   <source>{name} has no whole day of values. Give a file with at least one whole year.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/read.py" />
   <source>{name} has degree days for parts of a day. Give daily or monthly ones.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/read.py" />
   <source>{name} does not state its base temperature. It was taken to be the one that is set. Name it in the header, as in HDD 15.5.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/screening.py" />
   <source>repeats for days on end, as from a failed sensor</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/screening.py" />
   <source>is too far from the other temperatures of its season</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/screening.py" />
   <source>is out of season, and seems to stand for a gap</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/summary.py" />
   <source>Heating degree days of the whole years: {names}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/summary.py" />
   <source>there are none</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/summary.py" />
   <source>Heating degree days tell neither the mean temperature nor cooling degree days.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/temperatures.py" />
   <source>{file} has no column '{temperature_column}'. It has: {listing}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/temperatures.py" />
   <source>{file} has no mean temperature, so the middle of its lowest and highest was used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/temperatures.py" />
   <source>'{listing}' is the only column of values in {file}, and was read as temperature.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/temperatures.py" />
   <source>several temperatures ({names})</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/temperatures.py" />
   <source>no column that is named as the air temperature (it has: {listing})</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/temperatures.py" />
   <source>{file} has {problem}. Name the temperature column in the advanced parameters.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/temperatures.py" />
   <source>Column '{label}' of {name} holds no temperatures{detail}. Name another column in the advanced parameters.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/temperatures.py" />
   <source>Column '{label}' of {name} has no unit. Its values can only be kelvin, and were read so.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/temperatures.py" />
   <source>{name}: temperatures were converted from {replace}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/temperatures.py" />
   <source>Column '{label}' of {name} gives outdoor temperatures from {low:.0f} to {high:.0f} °C, which cannot be. If it is in Fahrenheit, kelvin or tenths of a degree, set the unit of the temperatures in the advanced parameters.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/temperatures.py" />
   <source>{values:g} in column '{label}' is no air temperature</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/temperatures.py" />
   <source>{faults}, nor are {count:,} more. Correct or empty them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/temperatures.py" />
   <source>{name}: {count:,} values count as missing. Line {lines}: {faults}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/temperatures.py" />
   <source>{name}: {count:,} values are blank or marked as missing.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/temperatures.py" />
   <source>{name}: {count:,} values count as missing. Line {lines}: {values:g} in column '{label}' {reason}. Correct or empty them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../engine/weather/temperatures.py" />
   <source>Column '{label}' of {name} has no unit, and was read as Celsius, mostly {low:.0f} to {high:.0f} °C. If it is in Fahrenheit, set the unit in the advanced parameters.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../catalogues/soils.csv" />
   <source>Wet ground, on the safe side</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../catalogues/soils.csv" />
   <source>Typical soil</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../catalogues/soils.csv" />
   <source>Dry soil</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../catalogues/soils.csv" />
   <source>Sandy clay</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../catalogues/soils.csv" />
   <source>Stiff gravelly clay</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../catalogues/soils.csv" />
   <source>Saturated china clay</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../catalogues/soils.csv" />
   <source>Dry fine sand</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../catalogues/soils.csv" />
   <source>Saturated fine sand</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../catalogues/soils.csv" />
   <source>Dry medium sand</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../catalogues/soils.csv" />
   <source>Saturated medium sand</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../catalogues/soils.csv" />
   <source>Dry coarse sand</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../catalogues/soils.csv" />
   <source>Saturated coarse sand</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../catalogues/soils.csv" />
   <source>Silty sandy gravel</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../catalogues/soils.csv" />
   <source>Limestone</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../catalogues/soils.csv" />
   <source>Made ground</source>
   <translation type="unfinished" />
  </message>
 </context>
</TS>
