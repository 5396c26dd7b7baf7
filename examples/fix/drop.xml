<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from Outcry's tables. docs/protocols/fix.md says how. -->
<fix type="FIX" major="4" minor="2" servicepack="0">
  <header>
    <field name="BeginString" required="Y"/>
    <field name="BodyLength" required="Y"/>
    <field name="MsgType" required="Y"/>
    <field name="MsgSeqNum" required="Y"/>
    <field name="SenderCompID" required="Y"/>
    <field name="TargetCompID" required="Y"/>
    <field name="SendingTime" required="Y"/>
    <field name="SenderSubID" required="N"/>
    <field name="TargetSubID" required="N"/>
    <field name="PossDupFlag" required="N"/>
    <field name="PossResend" required="N"/>
    <field name="OrigSendingTime" required="N"/>
  </header>
  <messages>
    <message name="Heartbeat" msgtype="0" msgcat="admin">
      <field name="TestReqID" required="N"/>
    </message>
    <message name="TestRequest" msgtype="1" msgcat="admin">
      <field name="TestReqID" required="Y"/>
    </message>
    <message name="ResendRequest" msgtype="2" msgcat="admin">
      <field name="BeginSeqNo" required="Y"/>
      <field name="EndSeqNo" required="Y"/>
    </message>
    <message name="Reject" msgtype="3" msgcat="admin">
      <field name="RefSeqNum" required="Y"/>
      <field name="RefTagID" required="N"/>
      <field name="RefMsgType" required="N"/>
      <field name="SessionRejectReason" required="N"/>
      <field name="Text" required="N"/>
    </message>
    <message name="SequenceReset" msgtype="4" msgcat="admin">
      <field name="GapFillFlag" required="N"/>
      <field name="NewSeqNo" required="Y"/>
    </message>
    <message name="Logout" msgtype="5" msgcat="admin">
      <field name="Text" required="N"/>
    </message>
    <message name="Logon" msgtype="A" msgcat="admin">
      <field name="EncryptMethod" required="Y"/>
      <field name="HeartBtInt" required="Y"/>
      <field name="ResetSeqNumFlag" required="N"/>
      <field name="Username" required="N"/>
      <field name="Password" required="N"/>
    </message>
    <message name="ExecutionReport" msgtype="8" msgcat="app">
      <field name="ExecID" required="Y"/>
      <field name="ExecTransType" required="Y"/>
      <field name="OrderID" required="Y"/>
      <field name="OrderQty" required="Y"/>
      <field name="TransactTime" required="Y"/>
      <field name="ExecType" required="Y"/>
      <field name="LeavesQty" required="Y"/>
      <field name="SecurityType" required="Y"/>
      <field name="CustomerOrFirm" required="Y"/>
      <field name="OpenClose" required="N"/>
      <field name="PutOrCall" required="N"/>
      <field name="StrikePrice" required="N"/>
      <field name="MaturityDate" required="N"/>
      <field name="Account" required="N"/>
      <field name="ClOrdID" required="N"/>
      <field name="ExecInst" required="N"/>
      <field name="ExecRefID" required="N"/>
      <field name="LastMkt" required="N"/>
      <field name="OrdType" required="N"/>
      <field name="OrigClOrdID" required="N"/>
      <field name="Price" required="N"/>
      <field name="Rule80A" required="N"/>
      <field name="Text" required="N"/>
      <field name="TimeInForce" required="N"/>
      <field name="ExecBroker" required="N"/>
      <field name="StopPx" required="N"/>
      <field name="MaxFloor" required="N"/>
      <field name="DayOrderQty" required="N"/>
      <field name="DayCumQty" required="N"/>
      <field name="DayAvgPx" required="N"/>
      <field name="ExpireDate" required="N"/>
      <field name="ClearingFirm" required="N"/>
      <field name="ClearingAccount" required="N"/>
      <field name="MultiLegReportingType" required="N"/>
      <field name="CrossID" required="N"/>
      <field name="LegRefID" required="N"/>
      <field name="UnderlyingPx" required="N"/>
      <field name="UnderlyingQty" required="N"/>
      <field name="DisplayWhen" required="N"/>
      <field name="PriceProtectionScope" required="N"/>
      <field name="DisplayRange" required="N"/>
      <field name="StepUpPriceType" required="N"/>
      <field name="StepUpPrice" required="N"/>
      <field name="StockLegGiveUp" required="N"/>
      <field name="AuctionID" required="N"/>
      <field name="AuctionType" required="N"/>
      <field name="LiquidityIndicator" required="N"/>
      <field name="AvgPx" required="N"/>
      <field name="CumQty" required="N"/>
      <field name="LastPx" required="N"/>
      <field name="LastShares" required="N"/>
      <field name="OrdStatus" required="N"/>
      <field name="Side" required="N"/>
      <field name="Symbol" required="N"/>
      <field name="RoutingStrategy" required="N"/>
      <field name="Delta" required="N"/>
      <field name="QuoteID" required="N"/>
      <field name="SeriesID" required="N"/>
      <field name="OrderSource" required="N"/>
      <field name="FloorBrokerNumber" required="N"/>
      <field name="ContraExecBroker" required="N"/>
      <field name="ContraClearingFirm" required="N"/>
      <field name="ContraCustomerOrFirm" required="N"/>
    </message>
  </messages>
  <trailer>
    <field name="CheckSum" required="Y"/>
  </trailer>
  <components/>
  <fields>
    <field number="1" name="Account" type="STRING"/>
    <field number="6" name="AvgPx" type="PRICE"/>
    <field number="7" name="BeginSeqNo" type="INT"/>
    <field number="8" name="BeginString" type="STRING"/>
    <field number="9" name="BodyLength" type="LENGTH"/>
    <field number="10" name="CheckSum" type="STRING"/>
    <field number="11" name="ClOrdID" type="STRING"/>
    <field number="14" name="CumQty" type="QTY"/>
    <field number="16" name="EndSeqNo" type="INT"/>
    <field number="17" name="ExecID" type="STRING"/>
    <field number="18" name="ExecInst" type="MULTIPLEVALUESTRING">
      <value enum="G" description="ALL_OR_NONE"/>
      <value enum="f" description="INTERMARKET_SWEEP"/>
    </field>
    <field number="19" name="ExecRefID" type="STRING"/>
    <field number="20" name="ExecTransType" type="CHAR">
      <value enum="0" description="NEW"/>
      <value enum="1" description="CANCEL"/>
      <value enum="3" description="STATUS"/>
    </field>
    <field number="30" name="LastMkt" type="STRING"/>
    <field number="31" name="LastPx" type="PRICE"/>
    <field number="32" name="LastShares" type="QTY"/>
    <field number="34" name="MsgSeqNum" type="INT"/>
    <field number="35" name="MsgType" type="STRING">
      <value enum="0" description="HEARTBEAT"/>
      <value enum="1" description="TEST_REQUEST"/>
      <value enum="2" description="RESEND_REQUEST"/>
      <value enum="3" description="REJECT"/>
      <value enum="4" description="SEQUENCE_RESET"/>
      <value enum="5" description="LOGOUT"/>
      <value enum="A" description="LOGON"/>
      <value enum="8" description="EXECUTION_REPORT"/>
    </field>
    <field number="36" name="NewSeqNo" type="INT"/>
    <field number="37" name="OrderID" type="STRING"/>
    <field number="38" name="OrderQty" type="QTY"/>
    <field number="39" name="OrdStatus" type="CHAR">
      <value enum="0" description="NEW"/>
      <value enum="1" description="PARTIALLY_FILLED"/>
      <value enum="2" description="FILLED"/>
      <value enum="3" description="DONE_FOR_DAY"/>
      <value enum="4" description="CANCELED"/>
      <value enum="5" description="REPLACED"/>
      <value enum="6" description="PENDING_CANCEL"/>
      <value enum="8" description="REJECTED"/>
    </field>
    <field number="40" name="OrdType" type="CHAR">
      <value enum="1" description="MARKET"/>
      <value enum="2" description="LIMIT"/>
      <value enum="3" description="STOP"/>
      <value enum="4" description="STOP_LIMIT"/>
    </field>
    <field number="41" name="OrigClOrdID" type="STRING"/>
    <field number="43" name="PossDupFlag" type="BOOLEAN"/>
    <field number="44" name="Price" type="PRICE"/>
    <field number="45" name="RefSeqNum" type="INT"/>
    <field number="47" name="Rule80A" type="CHAR">
      <value enum="A" description="AGENCY"/>
      <value enum="P" description="PRINCIPAL"/>
      <value enum="R" description="RISKLESS"/>
    </field>
    <field number="49" name="SenderCompID" type="STRING"/>
    <field number="50" name="SenderSubID" type="STRING"/>
    <field number="52" name="SendingTime" type="UTCTIMESTAMP"/>
    <field number="54" name="Side" type="CHAR">
      <value enum="1" description="BUY"/>
      <value enum="2" description="SELL"/>
    </field>
    <field number="55" name="Symbol" type="STRING"/>
    <field number="56" name="TargetCompID" type="STRING"/>
    <field number="57" name="TargetSubID" type="STRING"/>
    <field number="58" name="Text" type="STRING"/>
    <field number="59" name="TimeInForce" type="CHAR">
      <value enum="0" description="DAY"/>
      <value enum="1" description="GOOD_TILL_CANCEL"/>
      <value enum="2" description="AT_THE_OPENING"/>
      <value enum="3" description="IMMEDIATE_OR_CANCEL"/>
      <value enum="4" description="FILL_OR_KILL"/>
      <value enum="6" description="GOOD_TILL_DATE"/>
    </field>
    <field number="60" name="TransactTime" type="UTCTIMESTAMP"/>
    <field number="76" name="ExecBroker" type="STRING"/>
    <field number="77" name="OpenClose" type="CHAR">
      <value enum="O" description="OPEN"/>
      <value enum="C" description="CLOSE"/>
    </field>
    <field number="97" name="PossResend" type="BOOLEAN"/>
    <field number="98" name="EncryptMethod" type="INT">
      <value enum="0" description="NONE"/>
    </field>
    <field number="99" name="StopPx" type="PRICE"/>
    <field number="108" name="HeartBtInt" type="INT"/>
    <field number="111" name="MaxFloor" type="QTY"/>
    <field number="112" name="TestReqID" type="STRING"/>
    <field number="117" name="QuoteID" type="STRING"/>
    <field number="122" name="OrigSendingTime" type="UTCTIMESTAMP"/>
    <field number="123" name="GapFillFlag" type="BOOLEAN"/>
    <field number="141" name="ResetSeqNumFlag" type="BOOLEAN"/>
    <field number="150" name="ExecType" type="CHAR">
      <value enum="0" description="NEW"/>
      <value enum="1" description="PARTIALLY_FILLED"/>
      <value enum="2" description="FILLED"/>
      <value enum="3" description="DONE_FOR_DAY"/>
      <value enum="4" description="CANCELED"/>
      <value enum="5" description="REPLACED"/>
      <value enum="6" description="PENDING_CANCEL"/>
      <value enum="8" description="REJECTED"/>
      <value enum="D" description="RESTATED"/>
      <value enum="E" description="PENDING_REPLACE"/>
      <value enum="I" description="ORDER_STATUS"/>
    </field>
    <field number="151" name="LeavesQty" type="QTY"/>
    <field number="167" name="SecurityType" type="STRING">
      <value enum="OPT" description="OPTION"/>
      <value enum="MLEG" description="MULTILEG"/>
      <value enum="CS" description="COMMON_STOCK"/>
    </field>
    <field number="201" name="PutOrCall" type="INT">
      <value enum="0" description="PUT"/>
      <value enum="1" description="CALL"/>
    </field>
    <field number="202" name="StrikePrice" type="PRICE"/>
    <field number="204" name="CustomerOrFirm" type="INT">
      <value enum="0" description="CUSTOMER"/>
      <value enum="1" description="FIRM"/>
      <value enum="2" description="BROKER_DEALER"/>
      <value enum="4" description="AWAY_MARKET_MAKER"/>
      <value enum="5" description="MARKET_MAKER"/>
      <value enum="7" description="JOINT_BACK_OFFICE"/>
      <value enum="8" description="PROFESSIONAL"/>
    </field>
    <field number="371" name="RefTagID" type="INT"/>
    <field number="372" name="RefMsgType" type="STRING"/>
    <field number="373" name="SessionRejectReason" type="INT">
      <value enum="0" description="INVALID_TAG_NUMBER"/>
      <value enum="1" description="REQUIRED_TAG_MISSING"/>
      <value enum="2" description="TAG_NOT_DEFINED_FOR_THIS_MESSAGE_TYPE"/>
      <value enum="3" description="UNDEFINED_TAG"/>
      <value enum="4" description="TAG_SPECIFIED_WITHOUT_A_VALUE"/>
      <value enum="5" description="VALUE_IS_INCORRECT"/>
      <value enum="6" description="INCORRECT_DATA_FORMAT"/>
      <value enum="7" description="DECRYPTION_PROBLEM"/>
      <value enum="8" description="SIGNATURE_PROBLEM"/>
      <value enum="9" description="COMPID_PROBLEM"/>
      <value enum="10" description="SENDINGTIME_ACCURACY_PROBLEM"/>
      <value enum="11" description="INVALID_MSGTYPE"/>
    </field>
    <field number="424" name="DayOrderQty" type="QTY"/>
    <field number="425" name="DayCumQty" type="QTY"/>
    <field number="426" name="DayAvgPx" type="PRICE"/>
    <field number="432" name="ExpireDate" type="LOCALMKTDATE"/>
    <field number="439" name="ClearingFirm" type="STRING"/>
    <field number="440" name="ClearingAccount" type="STRING"/>
    <field number="442" name="MultiLegReportingType" type="CHAR">
      <value enum="2" description="ONE_LEG"/>
      <value enum="3" description="WHOLE_STRATEGY"/>
    </field>
    <field number="541" name="MaturityDate" type="LOCALMKTDATE"/>
    <field number="548" name="CrossID" type="STRING"/>
    <field number="553" name="Username" type="STRING"/>
    <field number="554" name="Password" type="STRING"/>
    <field number="654" name="LegRefID" type="STRING"/>
    <field number="810" name="UnderlyingPx" type="PRICE"/>
    <field number="847" name="RoutingStrategy" type="STRING">
      <value enum="DNR" description="DO_NOT_ROUTE"/>
      <value enum="FIND" description="FIND"/>
      <value enum="SRCH" description="SEARCH"/>
      <value enum="POST" description="ADD_LIQUIDITY_ONLY"/>
    </field>
    <field number="879" name="UnderlyingQty" type="QTY"/>
    <field number="1083" name="DisplayWhen" type="CHAR">
      <value enum="1" description="IMMEDIATE"/>
      <value enum="2" description="EXHAUST"/>
    </field>
    <field number="1092" name="PriceProtectionScope" type="CHAR">
      <value enum="1" description="LOCAL"/>
      <value enum="2" description="NATIONAL"/>
    </field>
    <field number="5333" name="SeriesID" type="STRING"/>
    <field number="7300" name="OrderSource" type="CHAR">
      <value enum="B" description="FLOOR"/>
    </field>
    <field number="8020" name="DisplayRange" type="QTY"/>
    <field number="9043" name="StepUpPriceType" type="CHAR">
      <value enum="1" description="MARKET"/>
      <value enum="2" description="LIMIT"/>
    </field>
    <field number="9044" name="StepUpPrice" type="PRICE"/>
    <field number="9076" name="StockLegGiveUp" type="STRING"/>
    <field number="9176" name="ContraExecBroker" type="STRING"/>
    <field number="9370" name="AuctionID" type="INT"/>
    <field number="9373" name="AuctionType" type="CHAR">
      <value enum="B" description="BLOCK"/>
      <value enum="P" description="PRICE_IMPROVEMENT"/>
      <value enum="F" description="FACILITATION"/>
      <value enum="S" description="SOLICITATION"/>
      <value enum="Q" description="QCC"/>
      <value enum="C" description="CUSTOMER_CROSS"/>
      <value enum="X" description="FLEX"/>
      <value enum="E" description="COMPLEX_EXPOSURE"/>
    </field>
    <field number="9404" name="ContraCustomerOrFirm" type="INT">
      <value enum="0" description="CUSTOMER"/>
      <value enum="1" description="FIRM"/>
      <value enum="2" description="BROKER_DEALER"/>
      <value enum="4" description="AWAY_MARKET_MAKER"/>
      <value enum="5" description="MARKET_MAKER"/>
      <value enum="7" description="JOINT_BACK_OFFICE"/>
      <value enum="8" description="PROFESSIONAL"/>
    </field>
    <field number="9405" name="FloorBrokerNumber" type="STRING"/>
    <field number="9439" name="ContraClearingFirm" type="STRING"/>
    <field number="9730" name="LiquidityIndicator" type="STRING"/>
    <field number="9811" name="Delta" type="FLOAT"/>
  </fields>
</fix>
