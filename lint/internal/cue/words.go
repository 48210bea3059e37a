package cue

// wordLists is the evidence of words, in lower case. A word of five letters or more also stands for its
// forms in -s, -ed and -ing; see stem. Chinese and Japanese entries have one or two characters.
var wordLists = [...]struct {
	cues  Set
	words string
}{
	{Of(Time), "time times timed timing timer timeout delay latency interval duration period wait sleep pause retry retries take takes took taking " +
		"last elapsed expire expiry expiration ttl deadline backoff lag later ago earlier uptime downtime runtime lifetime window " +
		"second minute hour day week poll refresh heartbeat tick cooldown idle faster slower rtt hold spent spend " +
		"incubate incubation vortex spin centrifuge simmer stir boil bake microwave rest cook blink pulse retention overnight clip seek " +
		"dauer sekunde sekunden minuten stunde stunden warten durée dura duración " +
		"秒 分钟 小时 时间 延迟 延时 超时 等待 间隔 耗时 时长 周期 持续 翻炒 炒 煮 焯 煎 炸 蒸 加热 搅拌 静置 時間 遅延 待"},
	{Of(Length), "long length wide width high height tall deep depth thick thickness distance away apart far range radius diameter altitude elevation " +
		"cable wire cord rope pipe tube antenna mast span spans gap spacing accuracy above below beneath wavelength " +
		"metre meter mile foot feet inch walk travel sprint cliff road tower ceiling floor area grid pore particle offset clearance " +
		"lang länge breit breite hoch höhe tief dick abstand entfernung kabel longueur largeur hauteur " +
		"米 长度 长 宽 高度 距离 厚 直径 半径 深 海拔 長 幅 距離"},
	{Of(Mass, Cooking), "flour sugar butter salt yeast cheese chocolate meat beef pork chicken rice pasta dough pepper onion potato tomato " +
		"ingredient recipe garlic bacon baking vanilla cinnamon mehl zucker salz farine sucre beurre 盐 糖 面粉 肉 用量 姜 葱 蒜"},
	{Of(Mass), "mass weigh weight heavy load payload gram kilogram pound ounce carb carbohydrate protein fat fibre fiber powder soil agarose " +
		"dissolve filament spool tonne ton gewicht wiegt poids 克 重量 重 质量 質量"},
	{Of(Volume), "volume water milk oil stock broth juice cream wine bottle tank flask beaker jar jug bucket pot container liquid litre liter " +
		"buffer solution media medium pipette inject syringe engine fuel vial wasser milch eau lait 水 油 容量 容积 升"},
	{Of(Cooking), "cup tbsp tsp tablespoon teaspoon pinch chopped minced milk oil"},
	{Of(Temperature), "temperature temp heat preheat reheat oven bake baking baked cook grill roast fry cool cold warm hot hotter chill freeze freezer frozen fridge refrigerator thermal " +
		"incubate incubator incubation anneal denature denaturation melt boil ambient thermometer thermostat thermistor celsius fahrenheit kelvin degree " +
		"hotend nozzle extruder bed heater bath autoclave thaw store stored cryogenic solder reflow fever overheat " +
		"temperatur ofen backofen température four 温度 温 预热 加热 烤箱 烤 水温 油温"},
	{Electric, "power supply psu adapter charger battery output input dc ac usb regulator converter inverter relay rated rating " +
		"socket outlet mains led solar panel netzteil akku alimentation 电源 供电 输出 输入 充电 电池 電源"},
	{Of(Voltage), "voltage volt vcc vdd vin vout vbat gnd logic rail tolerant pin lipo potential spannung tension 电压 電圧"},
	{Of(Current), "current amp ampere amperage fuse fuses fused breaker draw draws drawn sink continuous peak stall esc circuit phase " +
		"strom stromstärke ladestrom sicherung courant 电流 電流"},
	{Of(Power), "watt wattage consume consumption dissipate dissipation tdp bulb lamp laser heater speaker amplifier transmit draw draws leistung puissance 功率 功耗 電力"},
	{Of(Charge), "charge coulomb"},
	{Of(Resistance), "resistor resistance ohm pullup pulldown potentiometer pot thermistor divider impedance widerstand 电阻 抵抗"},
	{Of(Conductance), "conductance conductivity siemens admittance transconductance salinity synaptic"},
	{Of(Capacitance), "capacitor capacitance cap supercapacitor supercap farad decoupling ceramic electrolytic kondensator 电容"},
	{Of(Inductance), "inductor inductance choke coil henry 电感"},
	{Of(Magnetism), "magnet magnetic tesla mri scanner flux gauss"},
	{Of(Frequency), "frequency clock band bandwidth crystal oscillator hertz frequenz 频率"},
	{Of(Energy), "energy joule work heat consumption 能量"},
	{Of(Force), "force thrust newton tension impulse pull push friction kraft"},
	{Of(Torque), "torque tighten moment wrench motor stall drehmoment couple 扭矩"},
	{Of(Pressure), "pressure stress modulus barometric vacuum atmospheric tire tyre hurricane geopotential isobar weather druck pression 压力 气压"},
	{Of(Angle), "angle rotate rotation tilt turn latitude longitude phase bend slope azimuth fov chamfer winkel 角度"},
	{Of(Level), "gain loss attenuation noise snr signal loud loudness volume level antenna rssi sensitivity"},
	{Of(Data, Bytes), "memory mem ram vram dram sram flash eeprom disk disc drive ssd hdd storage file heap cache card microsd sd swap byte " +
		"partition size space download upload image speicher 内存 磁盘 硬盘 存储 文件 大小 字节 メモリ"},
	{Of(Data), "data bandwidth throughput buffer payload packet header"},
	{Of(Molarity), "molar molarity concentration solution stock buffer nacl kcl naoh koh hcl tris edta hepes acetate chloride sulfate phosphate acid " +
		"sodium potassium ammonium magnesium calcium urea sucrose glycine guanidine dtt imidazole sorbitol iptg 溶液 浓度"},
	{Of(Dose), "insulin bolus basal dose dosing enzyme polymerase heparin dnase rnase ligase increment iob smb"},
	{Of(Light), "wavelength light laser led luminous illuminance luminance intensity brightness absorbance spectrum uv"},
	{Of(Colour), "daylight blackbody cct white lamp tungsten fluorescent incandescent halogen illuminant cri"},
	{Of(Sky), "star galaxy orbit planet sun parallax cluster comet distance away"},
	{Of(Radiation), "radiation dose exposure"},
	{Of(Viscosity), "viscosity viscous"},
	{Of(NumberOf), "atoms molecules particles"},

	{Of(Count), "user people parameter param token model row record sample view download subscriber follower star request step " +
		"dollar usd eur gbp revenue funding budget cost price worth million billion population customer item entries document " +
		"element elem example word object pair cell read llama qwen context epoch iteration qps tps ops 用户 参数 模型 万"},
	{Of(Network), "network lte wifi wi cellular modem coverage sim carrier gsm ethernet nic link gbe switch wireless hotspot bitrate uplink phone smartphone téléphone handy mobile 网络 信号"},
	{Of(Hex), "register address offset hex hexadecimal opcode interrupt int 0x checksum 寄存器 地址"},
	{Of(Orbital), "orbital subshell electron shell hybridization hybridisation subunit ribosome rrna"},
	{Of(Isotope), "isotope nmr labeled labelled carbon radiocarbon isotopic enrichment"},
	{Of(CellRate), "discharge lipo burst"},
	{Of(CellCount), "lipo lihv esc"},
	{Of(Motor), "motor brushless bldc prop propeller esc rpm drone quad 电机"},
	{Of(Gravity), "accelerometer acceleration centrifuge centrifugation spin rcf gravity shock imu accel 离心 遠心"},
	{Of(Compass), "latitude longitude lat lon north south east west coordinate"},
	{Of(Rack), "rack rackmount chassis server keycap keyboard cubesat"},
	{Of(CPU), "cpu millicore millicpu vcpu"},
	{Of(Status), "http status error redirect"},
	{Of(Biology), "dna rna rrna gene genome genomic amplicon plasmid fragment methylation sequence pcr primer oligo ladder chromosome insert contig ribosomal subunit base"},
	{Of(Clock), "o'clock utc gmt cet cest est edt pst pdt midnight noon morning evening afternoon uhr monday tuesday wednesday thursday friday saturday sunday " +
		"lundi mardi mercredi jeudi vendredi samedi dimanche"},
	{Of(Geometry), "print printer printed plot render array model graphics tensor convolution view"},
	{Of(Database), "database sql table query connection instance"},
	{Of(Port), "out"},
	{Of(Sampling), "sample adc oscilloscope"},
	{Of(Fastener), "screw bolt nut washer thread standoff spacer instance"},
	{Of(Loose), "above below beneath far range area grid floor ceiling road offset span window rest seek day week load payload media medium buffer solution container engine store work clip phase esc bed main"},
	{Of(Bits), "bit bits binary digit mask bitmask register"},
	{Of(Money), "cost price fund funding deposit debt loan revenue budget earn sell sells charged paid pay fee fees interest tranche liquidity collateral " +
		"valuation invest investment investor profit sales salary worth treasury auction raised capital asset stake token vault allocate allocation borrow lend equity " +
		"ebitda income expense bond acquire acquisition"},
	{Of(Money, Currency), "usd eur gbp chf jpy cny cad aud usdc usdt dai eth btc dollar euro euros"},
	{Of(Format), "format syntax suffix parse parser parsing string literal notation specifier regex"},
	{Of(German), "der das und ist nicht mit für ein eine einen einem einer wird werden auf von zu bei auch sich oder dem wir ich sind"},
	{Of(Romance), "le les des une est dans pour avec sur il el los las que una uma não para del della che di é"},

	{Of(Label), "figure fig figs table tab section sec chapter appendix step room rule item exhibit equation eq eqn problem exercise question example " +
		"division subdivision subsection version ver rev revision release model type class grade phase stage level tier part article paragraph clause schedule form " +
		"no nr page pp gate platform seat row lane block suite unit apartment floor route plan option case scenario " +
		"pin port slot channel connector firmware pi zero series gen generation mark mk note lab lecture week task group category cat iphone pixel zone zones family sw hw fw artikel artikelen lid artículo articolo artigo art absatz nummer " +
		"usd eur gbp abbildung abb tabelle schritt 图 表 図"},
	{Of(Measure), "at of to by with from is was be are than under over between and or x max maximum min minimum only just least most extra add use " +
		"mit von bei auf à de 为 是 到 至 加入 需要"},
	{Of(Approximate), "about approximately approx around roughly nearly almost circa ca than within exceed etwa environ 约 大约 約 左右 超过 以上 以下 以内"},
	{Of(Duration), "after every for each past next until nach alle après pendant 每 后"},
	{Of(Determiner), "the their his her my your our early late mid low these those many some all several two three four five few"},
	{Of(Setting), "default set sets setting configure specify value flag example standardwert défaut 默认 缺省 既定"},
}
