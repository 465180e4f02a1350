// The words of each language that stand for English ones. They are model-translated, and nobody has reviewed them.

import type { OtherLanguage } from '../language.js';

type Rows = [word: string, english: string][];

export interface Words {
  /** `word/word=english`. Nothing after the sign means that the word is passed over. */
  phrases: string;
  /** Words of one letter, which are words only after a unit. */
  afterUnit?: string;
  /** `%15` is 15%. */
  isPercentFirst?: boolean;
  /** From zero, twenty and one hundred. A slash parts the forms of one number, and a dash stands for none. */
  ones: string;
  tens: string;
  hundreds?: string;
  /** The numbers that are not written as English ones are, tens first. */
  joined?(ones: Rows, tens: Rows): Rows;
}

const digitsOf = (ones: Rows): Rows =>
  ones.filter(([, english]) => /^(one|two|three|four|five|six|seven|eight|nine)$/.test(english));
const after =
  (joint: string) =>
  (ones: Rows, tens: Rows): Rows =>
    [...ones, ...tens].map(([word, english]) => [`${joint} ${word}`, english]);
const NO_NUMBERS = { ones: '', tens: '' };

export const WORDS_BY_LANGUAGE: Record<OtherLanguage, Words> = {
  de: {
    phrases: `von/aus=of, mal=*, durch/geteilt durch=/, pro=per, hoch=^, zum quadrat=^ 2, prozent=%, nach/als=to, und=and, was ist/wie viel ist/wieviel ist/berechne=,
      löse=solve, wurzel/quadratwurzel=sqrt, kubikwurzel=cbrt, ggt=gcd, kgv=lcm, mittelwert/durchschnitt=avg, summe=sum, betrag=abs, fakultät=factorial,
      heute=today, morgen=tomorrow, gestern=yesterday, jetzt=now, grad=degree, std=hour, PS=metric hp, dutzend=dozen, hälfte=half, tausend/tsd=thousand,
      millionen=million, milliarde/milliarden=billion, billion/billionen=trillion`,
    ones: 'null eins/ein/eine zwei drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn vierzehn fünfzehn sechzehn siebzehn achtzehn neunzehn',
    tens: 'zwanzig dreißig vierzig fünfzig sechzig siebzig achtzig neunzig',
    hundreds:
      'hundert/einhundert zweihundert dreihundert vierhundert fünfhundert sechshundert siebenhundert achthundert neunhundert',
    joined: (ones, tens) => {
      const pairs = tens.flatMap(([ten, first]) =>
        digitsOf(ones).map(([one, second]): Rows[0] => [`${one}und${ten}`, `${first} ${second}`]),
      );
      const hundreds = digitsOf(ones).map(([one, english]): Rows[0] => [`${one}hundert`, `${english} hundred`]);
      return [
        ...pairs,
        ...[...ones, ...tens, ...pairs, ...hundreds].map(([word, english]): Rows[0] => [
          `${word}tausend`,
          `${english} thousand`,
        ]),
      ];
    },
  },
  es: {
    phrases: `de=of, más/mas=+, menos=-, por=*, entre/dividido por/dividido entre=/, elevado a=^, al cuadrado=^ 2, al cubo=^ 3, por ciento=%, en=to, cuánto es/cuanto es/calcula/el/la=,
      por hora=per hour, por día=per day, por minuto=per minute, por segundo=per second, por mes=per month, resuelve=solve,
      raíz/raiz/raíz cuadrada/raiz cuadrada=sqrt, raíz cúbica=cbrt, mcd=gcd, mcm=lcm, media/promedio=avg, mediana=median, suma=sum,
      hoy=today, mañana=tomorrow, ayer=yesterday, ahora=now, dólar/dólares/dolares=dollars, docena/docenas=dozen, mitad=half,
      mil=thousand, millón/millones=million, mil millones=billion, billón/billones=trillion`,
    afterUnit: 'a=to, y=and',
    ones: 'cero uno/un/una dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince dieciséis diecisiete dieciocho diecinueve',
    tens: 'veinte treinta cuarenta cincuenta sesenta setenta ochenta noventa',
    hundreds:
      'cien/ciento doscientos trescientos cuatrocientos quinientos seiscientos setecientos ochocientos novecientos',
    joined: (ones) => [
      ...after('y')(digitsOf(ones), []),
      ...'veintiuno veintidós veintitrés veinticuatro veinticinco veintiséis veintisiete veintiocho veintinueve'
        .split(' ')
        .map((word, at): Rows[0] => [word, `twenty ${digitsOf(ones).slice(2)[at]?.[1]}`]),
    ],
  },
  fr: {
    phrases: `de=of, moins=-, fois/multiplié par=*, sur/divisé par=/, par=per, puissance=^, au carré=^ 2, au cube=^ 3, pour cent/pourcent=%, en=to, combien font/combien fait/calcule/le/la=,
      résous/résoudre=solve, racine/racine carrée=sqrt, racine cubique=cbrt, pgcd=gcd, ppcm=lcm, moyenne=avg, médiane=median, somme=sum,
      aujourd'hui=today, demain=tomorrow, hier=yesterday, maintenant=now, douzaine/douzaines=dozen, moitié=half,
      et=and, ko=kB, Mo=MB, Go=GB, To=TB, cent=hundred, mille=thousand, milliard/milliards=billion, billion/billions=trillion`,
    ones: 'zéro un/une/et_un deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize dix-sept dix-huit dix-neuf',
    tens: 'vingt trente quarante cinquante soixante - quatre-vingt/quatre-vingts',
    hundreds: '- deux_cents trois_cents quatre_cents cinq_cents six_cents sept_cents huit_cents neuf_cents',
    joined: (ones) =>
      ones.slice(-10).flatMap(([teen], at): Rows => {
        const digit = at > 0 ? ` ${digitsOf(ones).slice(2)[at - 1]?.[1]}` : '';
        return [
          [`soixante${at === 1 ? ' et ' : '-'}${teen}`, `seventy${digit}`],
          [`quatre-vingt-${teen}`, `ninety${digit}`],
        ];
      }),
  },
  pt: {
    phrases: `de=of, mais=+, menos=-, vezes/multiplicado por=*, dividido por=/, por=per, elevado a=^, ao quadrado=^ 2, ao cubo=^ 3, por cento=%, em/para=to, quanto é/quanto e/calcule=,
      resolva=solve, raiz/raiz quadrada=sqrt, raiz cúbica=cbrt, mdc=gcd, mmc=lcm, média=avg, mediana=median, soma=sum, fatorial=factorial,
      hoje=today, amanhã=tomorrow, ontem=yesterday, agora=now, real=reais, dólar/dólares=dollars, dúzia/dúzias=dozen, metade=half,
      mil=thousand, milhão/milhões=million, bilhão/bilhões/bi=billion, trilhão/trilhões=trillion`,
    afterUnit: 'e=and',
    ones: 'zero uma dois/duas três quatro cinco seis sete oito nove dez onze doze treze catorze/quatorze quinze dezesseis dezessete dezoito dezenove',
    tens: 'vinte trinta quarenta cinquenta sessenta setenta oitenta noventa',
    hundreds: 'cem/cento duzentos trezentos quatrocentos quinhentos seiscentos setecentos oitocentos novecentos',
    joined: (ones, tens) => [
      ...after('e')([...ones, ['um', 'one']], tens),
      ['um milhão', 'one million'],
      ['um bilhão', 'one billion'],
    ],
  },
  ru: {
    phrases: `от/из=of, плюс=+, минус=-, умножить на=*, разделить на/делить на/поделить на=/, в степени=^, в квадрате=^ 2, в кубе=^ 3, процент/процента/процентов=%, в=to, и=and,
      в час=per hour, сколько будет/посчитай=, реши/решить=solve, корень/квадратный корень=sqrt, кубический корень=cbrt, нод=gcd, нок=lcm, среднее=avg, медиана=median,
      сумма=sum, модуль=abs, факториал=factorial, сегодня=today, завтра=tomorrow, вчера=yesterday, сейчас=now, дюжина=dozen, половина=half,
      руб/рубль/рубля/рублей/рубли/рублях=RUB, доллар/доллара/долларов/доллары/долларах=USD, евро=EUR, гр=gram, ма=mA, мгц=MHz, мпа=MPa, кв м/кв. м/кв.м=square meter, кв км/кв. км=square kilometer, сек=second, л.с./л. с.=metric hp,
      тыс/тысяча/тысячи/тысяч=thousand, млн/миллион/миллиона/миллионов=million, млрд/миллиард/миллиарда/миллиардов=billion, трлн/триллион/триллиона/триллионов=trillion`,
    ones: 'ноль один/одна два/две три четыре пять шесть семь восемь девять десять одиннадцать двенадцать тринадцать четырнадцать пятнадцать шестнадцать семнадцать восемнадцать девятнадцать',
    tens: 'двадцать тридцать сорок пятьдесят шестьдесят семьдесят восемьдесят девяносто',
    hundreds: 'сто двести триста четыреста пятьсот шестьсот семьсот восемьсот девятьсот',
  },
  tr: {
    phrases: `artı=+, eksi=-, çarpı/kere=*, bölü=/, üzeri/üssü=^, kaç=to, eder/kaçtır/kaç eder/nedir=, çöz=solve, kök/karekök=sqrt, küpkök=cbrt, ebob/obeb=gcd, ekok/okek=lcm,
      ortalama=avg, medyan=median, toplam=sum, faktöriyel=factorial, bugün=today, yarın=tomorrow, dün=yesterday, şimdi=now, tl=TRY, dolar=USD, avro=EUR,
      'in/'ın/'un/'ün/'nin/'nın/'nun/'nün=*, 'i/'ı/'u/'ü/'si/'sı/'su/'sü=, düzine=dozen, yüz=hundred, bin=thousand, milyon=million, milyar=billion, trilyon=trillion`,
    isPercentFirst: true,
    ones: 'sıfır bir iki üç dört beş altı yedi sekiz dokuz on on_bir on_iki on_üç on_dört on_beş on_altı on_yedi on_sekiz on_dokuz',
    tens: 'yirmi otuz kırk elli altmış yetmiş seksen doksan',
  },
  ja: {
    phrases: `の=*, たす/足す/プラス=+, ひく/引く/マイナス=-, かける/掛ける=*, わる/割る=/, パーセント=%, を/は何=to, に/で/に変換/は/はいくつ=, ルート/平方根=sqrt,
      最大公約数=gcd, 最小公倍数=lcm, 平均=avg, 中央値=median, 合計=sum, 今日=today, 明日=tomorrow, 昨日=yesterday, ドル=USD, ユーロ=EUR`,
    ...NO_NUMBERS,
  },
  ko: {
    phrases: `의=*, 더하기=+, 빼기=-, 곱하기=*, 나누기=/, 퍼센트=%, 을/를/은 몇/는 몇=to, 로/으로/은/는=, 루트/제곱근=sqrt, 최대공약수=gcd, 최소공배수=lcm,
      평균=avg, 중앙값=median, 합계=sum, 오늘=today, 내일=tomorrow, 어제=yesterday, 지금=now, 달러=USD, 유로=EUR, 원=KRW, 엔=JPY, 톤=tonne, 백=百, 천=千, 만=万, 백만=百万, 천만=千万, 억=億, 조=兆`,
    ...NO_NUMBERS,
  },
  zh: {
    phrases: `的=*, 加/加上=+, 减/减去=-, 乘/乘以=*, 除以=/, 的平方=^ 2, 的立方=^ 3, 换算成/转换为/转成/等于多少/是多少=to, 根号=sqrt, 最大公约数/最大公因数=gcd,
      最小公倍数=lcm, 平均数/平均值=avg, 中位数=median, 今天=today, 明天=tomorrow, 昨天=yesterday, 现在=now, 美元=USD, 欧元=EUR, 日元=JPY, 人民币/元=CNY, 吨=tonne, 万亿=trillion`,
    ...NO_NUMBERS,
  },
};
